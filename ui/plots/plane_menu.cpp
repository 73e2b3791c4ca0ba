#include "ui/plots/plane_menu.h"

#include "ui/common/wording.h"

namespace ionfront {

void addPlaneChoices(QMenu& menu, ViewState& state) {
    for (const Coordinate normal : coordinates) {
        const CutPlane plane{normal};
        const QString text = QString("The %1–%2 plane, which moves along %3")
                                 .arg(qt(nameOf(plane.across())), qt(nameOf(plane.up())), qt(nameOf(normal)));
        QAction* const action = menu.addAction(text, &state, [&state, normal] {
            state.editView([normal](View& view) {
                if (std::exchange(view.planeNormal, normal) != normal) {
                    view.planeDepth = view.sight = std::nullopt;
                }
            });
        });
        action->setCheckable(true);
        action->setChecked(state.view().planeNormal == normal);
    }
}

} // namespace ionfront
