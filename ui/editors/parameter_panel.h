#pragma once

#include "core/parameters/address.h"
#include "ui/workbench/document.h"

#include <QScrollArea>

#include <map>
#include <set>

class QVBoxLayout;

namespace ionfront {

class ParameterRow;

/// Shows every parameter of the table, in sections. What a beginner does not need is folded away.
class ParameterPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ParameterPanel(Document& document, QWidget* parent = nullptr);

    /// Unfolds a parameter and scrolls to it, and folds away again the one that was revealed before. The parameters
    /// with the keys in `featured` are shown outside their folds.
    void reveal(const std::optional<Address>& address, const std::set<std::string>& featured);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void tableWanted(const ionfront::Address& address);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void rebuild();
    void addAll(QVBoxLayout& column);
    void addSection(QVBoxLayout& column, const QString& title, const std::vector<Address>& addresses,
                    const std::function<Scenario()>& removed = {}, QWidget* chooser = nullptr);
    QWidget* newSourceChooser(std::size_t shown);
    void addFolded(QVBoxLayout& card, const QString& text, const QString& name, const std::vector<Address>& addresses);
    void addRow(QVBoxLayout& column, const Address& address);

    Document& document_;
    std::vector<ParameterRow*> rows_;
    std::map<std::string, QString> foldOf_; ///< It holds the name of each parameter's fold, under its key.
    std::set<QString> unfolded_;
    std::optional<Address> revealed_;
    std::set<std::string> featured_;
    std::size_t clumps_ = 0;
    std::size_t sources_ = 0;
    std::size_t shownSource_ = 0; ///< Many sources share one card, which shows this one.
};

} // namespace ionfront
