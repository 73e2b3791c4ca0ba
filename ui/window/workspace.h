#pragma once

#include "ui/document/document.h"
#include "ui/plots/figure.h"
#include "ui/plots/plane_view.h"

namespace ionfront {

class TimeBar;

enum class FigureContent : std::uint8_t { Maps, Profiles, AllPlots };

/// The plots: editors above, maps in the middle, profiles and the time bar below.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, PlaneView& view, QWidget* parent = nullptr);

    [[nodiscard]] TimeBar& timeBar() const { return *timeBar_; }
    [[nodiscard]] QImage figure(FigureContent content) const;

private:
    FigureRow editors_;
    FigureRow maps_;
    FigureRow profiles_;
    TimeBar* timeBar_;
};

} // namespace ionfront
