#pragma once

#include "ui/charts/model/plot_texts.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace ionfront {

/// Lets the user choose one of a figure's plots, and type its title, its axis labels and the names in its legend.
class TextForm : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        std::string plot;
        PlotTexts usual;

        bool operator==(const Entry&) const = default;
    };

    explicit TextForm(TextsByPlot texts, QWidget* parent = nullptr);

    /// Lists these plots. Nothing changes if they are the ones listed, so that typing is not disturbed.
    void offer(const std::vector<Entry>& entries);

    [[nodiscard]] const TextsByPlot& texts() const { return texts_; }

signals:
    void edited();

private:
    void showFields();

    template <class Key>
    void addField(const QString& label, const QString& name, std::map<Key, QString> PlotTexts::* group, const Key& key);

    TextsByPlot texts_;
    std::vector<Entry> entries_;
    QComboBox* plot_;
    QFormLayout* form_;
};

} // namespace ionfront
