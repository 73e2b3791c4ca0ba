#include "ui/editors/galaxy_dialog.h"

#include "core/base/limits.h"
#include "core/editing/galaxies.h"
#include "core/scenario/geometry.h"

#include <QInputDialog>

namespace ionfront {

void offerGalaxies(QToolButton& button, Document& document) {
    button.setToolTip("Put galaxies on the densest peaks of the gas.");
    // Haloes and catalogues bring their own galaxies, which the button would throw away.
    const auto showIfOfUse = [&button, &document] {
        const Scenario& scenario = document.scenario();
        button.setHidden(std::ranges::any_of(
            scenario.sources, [&scenario](const Source& source) { return isSpreadOut(scenario, source); }));
    };
    showIfOfUse();
    QObject::connect(&document, &Document::changed, &button, showIfOfUse);
    QObject::connect(&button, &QToolButton::clicked, &document, [&button, &document] {
        bool agreed = false;
        const int count = QInputDialog::getInt(
            button.window(), "Galaxies",
            "How many? They take the place of all sources, on the densest\npeaks, and switch on one after another.", 16,
            1, limits::sources, 1, &agreed);
        if (agreed) {
            document.edit("Place galaxies", withGalaxiesOnPeaks(document.scenario(), count));
        }
    });
}

} // namespace ionfront
