#include "ui/editors/parameter_panel.h"

#include "core/scenario/edits.h"
#include "ui/editors/parameter_row.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QToolButton>

namespace ionfront {
namespace {

std::vector<Address> addressesOfAll(std::initializer_list<Section> sections, std::size_t item = 0) {
    std::vector<Address> all;
    for (const Section section : sections) {
        std::ranges::copy(addressesOf(section, item), std::back_inserter(all));
    }
    return all;
}

void embolden(QWidget& widget) {
    QFont font = widget.font();
    font.setWeight(QFont::DemiBold);
    widget.setFont(font);
}

} // namespace

ParameterPanel::ParameterPanel(Document& document, QWidget* parent) : QScrollArea(parent), document_(document) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(ParameterPanel::sizeHint().width());
    connect(&document, &Document::replaced, this, &ParameterPanel::rebuild);
    connect(&document, &Document::changed, this, &ParameterPanel::refresh);
    connect(&document, &Document::gestureEnded, this, &ParameterPanel::refresh);
    rebuild();
}

QSize ParameterPanel::sizeHint() const {
    return {fontMetrics().horizontalAdvance("Wavelength groups 8.88×10⁻¹³ cm⁻² s⁻¹") + 64, 400};
}

void ParameterPanel::refresh() {
    if (clumps_ != document_.scenario().gas.clumps.size() || sources_ != document_.scenario().sources.size()) {
        rebuild();
    } else {
        std::ranges::for_each(rows_, &ParameterRow::refresh);
    }
}

void ParameterPanel::rebuild() {
    const int scrolled = verticalScrollBar()->value();
    for (ParameterRow* const row : rows_) { // losing the focus must not commit half-typed text to another scenario
        for (QObject* const control : row->children()) {
            control->blockSignals(true);
        }
    }
    rows_.clear();
    if (QWidget* const old = takeWidget()) {
        old->setParent(this);
        old->deleteLater(); // one of its buttons may be the caller
    }
    clumps_ = document_.scenario().gas.clumps.size();
    sources_ = document_.scenario().sources.size();
    auto* const page = new QWidget;
    auto* const column = new QVBoxLayout(page);
    column->setContentsMargins(6, 6, 3, 6);
    column->setSpacing(6);
    addSection(*column, "Gas", addressesOf(Section::Gas, 0));
    for (std::size_t i = 0; i < clumps_; ++i) {
        addSection(*column, QString("Clump %1").arg(i + 1), addressesOf(Section::Clump, i),
                   [this, i] { return withoutClump(document_.scenario(), i); });
    }
    for (std::size_t i = 0; i < sources_; ++i) {
        addSection(*column, QString("Source %1").arg(i + 1), addressesOfAll({Section::Source, Section::Spectrum}, i),
                   [this, i] { return withoutSource(document_.scenario(), i); });
    }
    addFold(*addCard(*column), "Physics", "Physics", addressesOf(Section::Physics, 0));
    addFold(*addCard(*column), "Domain and grid", "Domain and grid",
            addressesOfAll({Section::Domain, Section::Solver}));
    addFold(*addCard(*column), "Title and notes", "Title and notes", addressesOf(Section::Top, 0));
    column->addStretch();
    std::ranges::for_each(rows_, &ParameterRow::refresh);
    setWidget(page);
    verticalScrollBar()->setValue(scrolled);
}

QVBoxLayout* ParameterPanel::addCard(QVBoxLayout& column) {
    auto* const card = new QWidget;
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    column.addWidget(card);
    auto* const inside = new QVBoxLayout(card);
    inside->setContentsMargins(8, 5, 8, 5);
    inside->setSpacing(2);
    return inside;
}

void ParameterPanel::addSection(QVBoxLayout& column, const QString& title, const std::vector<Address>& addresses,
                                const std::function<Scenario()>& removed) {
    QVBoxLayout* const card = addCard(column);
    auto* const heading = new QHBoxLayout;
    auto* const label = new QLabel(title);
    embolden(*label);
    heading->addWidget(label, 1);
    card->addLayout(heading);
    if (removed) {
        const QString action = "Remove " + title.toLower();
        auto* const remove = new QToolButton;
        remove->setText("×");
        remove->setAutoRaise(true);
        remove->setToolTip(action);
        remove->setAccessibleName(action);
        remove->setObjectName(action);
        heading->addWidget(remove);
        connect(remove, &QToolButton::clicked, this, [this, action, removed] { document_.edit(action, removed()); });
    }
    std::vector<Address> advanced;
    for (const Address& address : addresses) {
        if (address.parameter->tier == Tier::Basic) {
            addRow(*card, address);
        } else {
            advanced.push_back(address);
        }
    }
    if (!advanced.empty()) {
        addFold(*card, "More", title + " more", advanced);
    }
}

void ParameterPanel::addFold(QVBoxLayout& card, const QString& text, const QString& name,
                             const std::vector<Address>& addresses) {
    auto* const button = new QToolButton;
    auto* const body = new QWidget;
    auto* const column = new QVBoxLayout(body);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (const Address& address : addresses) {
        addRow(*column, address);
    }
    button->setObjectName(name);
    button->setAccessibleName(name);
    button->setAutoRaise(true);
    if (text == name) {
        embolden(*button);
    }
    card.addWidget(button);
    card.addWidget(body);
    const auto showFold = [this, button, body, text, name] {
        button->setText((unfolded_.contains(name) ? "▾ " : "▸ ") + text);
        body->setVisible(unfolded_.contains(name));
    };
    showFold();
    connect(button, &QToolButton::clicked, this, [this, name, showFold] {
        if (unfolded_.erase(name) == 0) {
            unfolded_.insert(name);
        }
        showFold();
    });
}

void ParameterPanel::addRow(QVBoxLayout& column, const Address& address) {
    column.addWidget(rows_.emplace_back(new ParameterRow(document_, address)));
}

} // namespace ionfront
