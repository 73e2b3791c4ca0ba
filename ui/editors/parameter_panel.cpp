#include "ui/editors/parameter_panel.h"

#include "core/editing/edits.h"
#include "ui/charts/plots/scenario_charts.h"
#include "ui/common/card.h"
#include "ui/editors/parameter_row.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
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

} // namespace

ParameterPanel::ParameterPanel(Document& document, QWidget* parent) : QScrollArea(parent), document_(document) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    connect(&document, &Document::replaced, this, &ParameterPanel::rebuild);
    connect(&document, &Document::changed, this, &ParameterPanel::refresh);
    connect(&document, &Document::sourceChosen, this, &ParameterPanel::refresh);
    connect(&document, &Document::gestureEnded, this, &ParameterPanel::refresh);
    rebuild();
}

void ParameterPanel::reveal(const std::optional<Address>& address, const std::set<std::string>& featured) {
    const std::optional<Address> before = std::exchange(revealed_, address);
    if (std::exchange(featured_, featured) == featured && before == address) {
        return;
    }
    if (before) {
        unfolded_.erase(foldOf_[before->key()]);
    }
    if (address) {
        if (!featured.contains(address->key())) {
            unfolded_.insert(foldOf_[address->key()]);
        }
        if (address->section() == Section::Source || address->section() == Section::Spectrum) {
            document_.chooseSource(address->item);
        }
    }
    rebuild();
    if (const auto row = std::ranges::find(rows_, address, &ParameterRow::address); row != rows_.end()) {
        ensureWidgetVisible(*row);
    }
}

QSize ParameterPanel::sizeHint() const {
    const char* const widest = "Wavelength groups 8.88×10⁻¹³ cm⁻² s⁻¹";
    // The panel's own font changes later than the application's.
    return {QFontMetrics(QApplication::font()).horizontalAdvance(widest) + 66, 400};
}

void ParameterPanel::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        // All widgets must have the new font first.
        QMetaObject::invokeMethod(this, &ParameterPanel::rebuild, Qt::QueuedConnection);
    }
}

void ParameterPanel::refresh() {
    const Scenario& scenario = document_.scenario();
    if (clumps_ != scenario.gas.clumps.size() || sources_ != scenario.sources.size() ||
        (sources_ > fewSources && shownSource_ != document_.chosenSource())) {
        rebuild();
    } else {
        std::ranges::for_each(rows_, &ParameterRow::refresh);
    }
}

void ParameterPanel::rebuild() {
    const int scrolled = verticalScrollBar()->value();
    for (ParameterRow* const row : rows_) { // Losing the focus must not commit half-typed text to another scenario.
        for (QObject* const control : row->findChildren<QWidget*>()) {
            control->blockSignals(true);
        }
    }
    rows_.clear();
    if (QWidget* const old = takeWidget()) {
        old->setParent(this);
        for (QObject* const child : old->findChildren<QObject*>()) {
            child->setObjectName({}); // The names pass to the new controls.
        }
        old->deleteLater(); // One of its buttons may be the caller.
    }
    clumps_ = document_.scenario().gas.clumps.size();
    sources_ = document_.scenario().sources.size();
    shownSource_ = document_.chosenSource();
    auto* const page = new QWidget;
    auto* const column = new QVBoxLayout(page);
    column->setContentsMargins(6, 6, 3, 6);
    column->setSpacing(6);
    addAll(*column);
    column->addStretch();
    std::ranges::for_each(rows_, &ParameterRow::refresh);
    setMinimumWidth(ParameterPanel::sizeHint().width());
    setWidget(page);
    verticalScrollBar()->setValue(scrolled);
}

void ParameterPanel::addAll(QVBoxLayout& column) {
    // Helium reveals the temperature, which must not push its slider from under the pointer.
    std::vector<Address> gas = addressesOf(Section::Gas, 0);
    std::iter_swap(std::ranges::find(gas, addressOf("gas.temperature")),
                   std::ranges::find(gas, addressOf("gas.helium")));
    addSection(column, "Gas", gas);
    for (std::size_t i = 0; i < clumps_; ++i) {
        addSection(column, QString("Clump %1").arg(i + 1), addressesOf(Section::Clump, i),
                   [this, i] { return withoutClump(document_.scenario(), i); });
    }
    const bool many = sources_ > fewSources;
    for (std::size_t i = 0; i < sources_; ++i) {
        if (!many || i == shownSource_) {
            addSection(
                column, QString("Source %1").arg(i + 1), addressesOfAll({Section::Source, Section::Spectrum}, i),
                [this, i] { return withoutSource(document_.scenario(), i); }, many ? newSourceChooser(i) : nullptr);
        }
    }
    addFolded(*addCard(column), "Universe", "Universe", addressesOf(Section::Cosmology, 0));
    addFolded(*addCard(column), "Physics", "Physics", addressesOf(Section::Physics, 0));
    addFolded(*addCard(column), "Domain and grid", "Domain and grid",
              addressesOfAll({Section::Domain, Section::Solver}));
    addFolded(*addCard(column), "Title and notes", "Title and notes", addressesOf(Section::Top, 0));
}

QWidget* ParameterPanel::newSourceChooser(std::size_t shown) {
    auto* const chooser = new QComboBox;
    chooser->setObjectName("source chooser");
    chooser->setAccessibleName("The source that this card shows");
    for (std::size_t i = 0; i < sources_; ++i) {
        chooser->addItem(QString("Source %1 of %2").arg(i + 1).arg(sources_));
    }
    chooser->setCurrentIndex(static_cast<int>(shown));
    connect(chooser, &QComboBox::activated, this, [this](int index) {
        document_.chooseSource(index);
        findChild<QComboBox*>("source chooser")->setFocus();
    });
    return chooser;
}

void ParameterPanel::addSection(QVBoxLayout& column, const QString& title, const std::vector<Address>& addresses,
                                const std::function<Scenario()>& removed, QWidget* chooser) {
    QVBoxLayout* const card = addCard(column);
    auto* const heading = new QHBoxLayout;
    QWidget* const label = chooser != nullptr ? chooser : new QLabel(title);
    label->setFont(boldFont());
    heading->addWidget(label, 1);
    card->addLayout(heading);
    if (removed) {
        const QString action = "Remove " + title.toLower();
        auto* const remove = new QToolButton;
        remove->setText("×");
        remove->setAutoRaise(true);
        remove->setFixedHeight(fontMetrics().height() + 2);
        remove->setToolTip(action);
        remove->setAccessibleName(action);
        remove->setObjectName(action);
        heading->addWidget(remove);
        connect(remove, &QToolButton::clicked, this, [this, action, removed] { document_.edit(action, removed()); });
    }
    std::vector<Address> advanced;
    for (const Address& address : addresses) {
        if (address.parameter->tier == Tier::Basic || featured_.contains(address.key())) {
            addRow(*card, address);
        } else {
            advanced.push_back(address);
        }
    }
    if (!advanced.empty()) {
        addFolded(*card, "More", title + " more", advanced);
    }
}

void ParameterPanel::addFolded(QVBoxLayout& card, const QString& text, const QString& name,
                               const std::vector<Address>& addresses) {
    auto* const body = new QWidget;
    auto* const column = new QVBoxLayout(body);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (const Address& address : addresses) {
        if (!featured_.contains(address.key())) {
            addRow(*column, address);
        }
        foldOf_[address.key()] = name;
    }
    connect(addFold(card, {text, name, unfolded_.contains(name)}, body), &QToolButton::toggled, this, [this, name] {
        if (unfolded_.erase(name) == 0) {
            unfolded_.insert(name);
        }
    });
    for (const Address& address : addresses) {
        if (featured_.contains(address.key())) {
            addRow(card, address);
        }
    }
}

void ParameterPanel::addRow(QVBoxLayout& column, const Address& address) {
    column.addWidget(rows_.emplace_back(new ParameterRow(document_, address, RowName::Short)));
    connect(rows_.back(), &ParameterRow::tableWanted, this, &ParameterPanel::tableWanted, Qt::QueuedConnection);
}

} // namespace ionfront
