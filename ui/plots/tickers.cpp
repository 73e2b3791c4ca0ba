#include "ui/plots/tickers.h"

#include "core/scenario/numbers.h"
#include "core/scenario/text.h"

#include <qcustomplot.h>

namespace ionfront {
namespace {

/// From the plot's size, since the axis's own is not laid out until its ticks are known.
double roomAlong(const QCPAxis* axis) {
    const QRect whole = axis->parentPlot()->viewport();
    return axis->orientation() == Qt::Horizontal ? std::max(whole.width() - 100, 60)
                                                 : std::max(whole.height() - 70, 40);
}

class LinearTicker : public QCPAxisTicker {
public:
    explicit LinearTicker(const QCPAxis* axis) : axis_(axis) {}

protected:
    double getTickStep(const QCPRange& range) override {
        const double least = range.size() * (axis_->orientation() == Qt::Horizontal ? 50 : 36) / roomAlong(axis_);
        const double decade = std::pow(10, std::floor(std::log10(least)));
        for (const double step : {decade, 2 * decade, 5 * decade}) {
            if (step >= least) {
                return step;
            }
        }
        return 10 * decade;
    }

    int getSubTickCount(double /*tickStep*/) override { return 0; }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return QString::fromStdString(prettyNumber(tick, 8));
    }

private:
    const QCPAxis* axis_;
};

class DecadeTicker : public QCPAxisTicker {
public:
    explicit DecadeTicker(const QCPAxis* axis) : axis_(axis) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) override {
        const auto lowest = static_cast<int>(std::ceil(std::log10(range.lower) - 1e-6));
        const auto highest = static_cast<int>(std::floor(std::log10(range.upper) + 1e-6));
        const int stride = 1 + static_cast<int>((highest - lowest) * 17 / roomAlong(axis_));
        QVector<double> unlabelled;
        QVector<QString> texts;
        ticks.clear();
        for (int power = highest; power >= lowest; --power) {
            const bool labelled = (highest - power) % stride == 0;
            (labelled ? ticks : unlabelled).prepend(std::pow(10, power));
            if (labelled) {
                texts.prepend(QString::fromStdString("10" + superscript(std::to_string(power))));
            }
        }
        if (subTicks != nullptr) {
            *subTicks = unlabelled;
        }
        if (labels != nullptr) {
            *labels = texts;
        }
    }

private:
    const QCPAxis* axis_;
};

} // namespace

QSharedPointer<QCPAxisTicker> linearTicker(const QCPAxis* axis) {
    return QSharedPointer<LinearTicker>::create(axis);
}

QSharedPointer<QCPAxisTicker> decadeTicker(const QCPAxis* axis) {
    return QSharedPointer<DecadeTicker>::create(axis);
}

} // namespace ionfront
