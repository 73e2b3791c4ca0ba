#include "ui/plots/map_menu.h"

#include "core/base/input_error.h"
#include "core/scenario/geometry.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"

#include <QActionGroup>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace ionfront {
namespace {

/// Adds one of a group of actions, each of which sets the map.
QAction* addChoice(QMenu& menu, QActionGroup& group, const QString& text, ViewState& state, std::size_t index,
                   const MapSettings& map, bool chosen) {
    QAction* const action = menu.addAction(
        text, &state, [&state, index, map] { state.editView([&](View& view) { view.maps.at(index) = map; }); });
    action->setCheckable(true);
    action->setChecked(chosen);
    return group.addAction(action);
}

void askRange(QWidget* parent, ViewState& state, std::size_t index) {
    const Axis axis =
        chartOf(state.inputs(), {.map = state.inputs().possible(state.view().maps.at(index))}).right.value();
    const bool aboutZero = axis.linearWidth > 0;
    QDialog dialog(parent);
    dialog.setWindowTitle("Colour range");
    auto* const form = new QFormLayout(&dialog);
    const auto addField = [&](const QString& label, double value) {
        auto* const field = new QLineEdit(pretty(value / axis.measure.cgs));
        field->setObjectName(label);
        form->addRow(axis.measure.unit.isEmpty() ? label : label + " (" + axis.measure.unit + ")", field);
        return field;
    };
    QLineEdit* const to = addField("Highest", axis.range.to);
    QLineEdit* const from = addField("Lowest", axis.range.from);
    from->setEnabled(!aboutZero);
    auto* const complaint = new QLabel;
    complaint->setTextFormat(Qt::PlainText);
    complaint->setWordWrap(true);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(complaint);
    form->addRow(buttons);
    const auto apply = [&](std::optional<Interval> range) {
        state.editView([&](View& view) {
            AxisSetting& setting = view.adjustments.axes[axis.id];
            setting = {range, range && range->from == 0 ? Scale::Linear : setting.scale};
        });
        dialog.accept();
    };
    QObject::connect(buttons->addButton("Automatic", QDialogButtonBox::ResetRole), &QPushButton::clicked,
                     [&] { apply(std::nullopt); });
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, [&] {
        try {
            const auto read = [](const QLineEdit* field) {
                return parseQuantity(field->text().toStdString(), Unit::None).number;
            };
            const Interval range{aboutZero ? 0 : read(from), read(to)};
            if (range.from < 0 || range.to < 1.001 * range.from || range.to < 1e-35 || range.to > 1e35) {
                throw InputError("The lowest value must not be negative, and the highest must lie above it, between "
                                 "10⁻³⁵ and 10³⁵.");
            }
            apply(Interval{aboutZero ? -range.to : range.from, range.to}.scaled(axis.measure.cgs));
        } catch (const InputError& error) {
            complaint->setText(error.what());
        }
    });
    dialog.exec();
}

} // namespace

void addFieldActions(QMenu& menu, ViewState& state, std::size_t map) {
    const PlotInputs& inputs = state.inputs();
    const MapSettings now = inputs.possible(state.view().maps.at(map));
    auto* const group = new QActionGroup(&menu);
    const auto add = [&](QMenu& to, FieldChoice channel) {
        return addChoice(to, *group, titleOf(inputs, channel), state, map, {channel, now.comparison},
                         channel == now.channel);
    };
    menu.setToolTipsVisible(true);
    for (const Field field : fieldsOf(inputs.scenario())) {
        add(menu, {field})->setToolTip(asTooltip(qt(info(field).help)));
        if (const auto groups = std::ssize(inputs.run.runInfo->groups.wavelengths);
            field == Field::Intensity && groups > 1 && geometryOf(inputs.scenario()).hasGroupLight) {
            QMenu* const wavelengths = menu.addMenu("Light of one wavelength");
            wavelengths->setStyleSheet("QMenu { menu-scrollable: 1; }");
            for (int i = 0; i < groups; ++i) {
                add(*wavelengths, {field, i});
            }
        }
    }
}

void addDisplayActions(QMenu& menu, ViewState& state, std::size_t map) {
    const MapSettings now = state.inputs().possible(state.view().maps.at(map));
    const bool pinned = state.inputs().pinned.has_value();
    QMenu* const compare = menu.addMenu(pinned ? "Against the &pinned run" : "Against a pinned run (press Pin first)");
    compare->setEnabled(pinned);
    auto* const comparisons = new QActionGroup(compare);
    for (const auto& [text, comparison] : {std::pair{"&Off", Comparison::None},
                                           {"&Ratio", Comparison::Ratio},
                                           {"&Difference", Comparison::Difference}}) {
        addChoice(*compare, *comparisons, text, state, map, {now.channel, comparison}, comparison == now.comparison);
    }
    QMenu* const colours = menu.addMenu("C&olours");
    auto* const maps = new QActionGroup(colours);
    for (const NamedColourMap& each : colourMaps()) {
        MapSettings recoloured = now;
        recoloured.colours = each.colours;
        const QString name = qt(each.key).replace('-', ", ");
        addChoice(*colours, *maps, name.front().toUpper() + name.sliced(1), state, map, recoloured,
                  recoloured.colours == coloursOf(now));
    }
    menu.addAction("Colour &range…", &state,
                   [window = menu.parentWidget()->window(), &state, map] { askRange(window, state, map); });
}

} // namespace ionfront
