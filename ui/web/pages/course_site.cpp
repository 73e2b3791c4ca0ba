#include "ui/web/pages/course_site.h"

#include "core/io/atomic_file.h"
#include "ui/export/file_size.h"
#include "ui/web/frames/job_parts.h"
#include "ui/web/pages/html.h"
#include "ui/web/pages/lesson_page.h"

#include <QDir>
#include <QScopeGuard>
#include <QUrl>

#include <deque>

namespace ionfront {
namespace {

QString pageNameOf(const QString& lessonPath) {
    return lessonPath.isEmpty() ? QString() : fileStemOf(QFileInfo(lessonPath).completeBaseName()) + ".html";
}

QString indexEntryOf(const Lesson& lesson, const QString& page, double bytes) {
    QStringList steps;
    std::ranges::transform(lesson.steps, std::back_inserter(steps), &Lesson::Step::title);
    return htmlElement("li", htmlElement("a href='" + QString::fromLatin1(QUrl::toPercentEncoding(page)) + "'",
                                         textElement("strong", lesson.title) + textElement("span", steps.join(" · ")) +
                                             textElement("small", sizeText(bytes))));
}

QByteArray indexFileOf(const QString& entries) {
    const QString title = "Lessons on cosmic reionisation";
    const QString introduction = "In each step you predict what will happen, try it, and then read why. At the end of "
                                 "a lesson you can save or print your answers, to hand them in.";
    return staticHtmlFile(title,
                          htmlElement("main class='course'", textElement("h1", title) + textElement("p", introduction) +
                                                                 htmlElement("ol", entries)));
}

} // namespace

double writeCourseSite(const QStringList& lessonPaths, const QString& folder, const JobControl& control) {
    const QString index = "index.html";
    const bool isNew = !QFileInfo::exists(folder);
    if (!QDir().mkpath(folder)) {
        throw WriteError(folder, "it is not a folder, and cannot be made one");
    }
    const auto leaveNoEmptyFolder = qScopeGuard([&] {
        if (isNew) {
            QDir().rmdir(folder); // This fails once it holds the pages.
        }
    });
    std::deque<AtomicFile> files;
    double bytes = 0;
    const auto write = [&bytes](AtomicFile& file, const QByteArray& text) {
        file.write(text.toStdString());
        file.flush();
        bytes += static_cast<double>(text.size());
    };
    QString entries;
    for (qsizetype i = 0; i < lessonPaths.size(); ++i) {
        const Lesson lesson = Lesson::read(lessonPaths[i]);
        const QString name = pageNameOf(lessonPaths[i]);
        AtomicFile& file = files.emplace_back(QDir(folder).filePath(name));
        const QByteArray page = lessonPageFile(lesson, partOfJob(control, i, lessonPaths.size()),
                                               {index, pageNameOf(lessonPaths.value(i + 1))});
        write(file, page);
        entries += indexEntryOf(lesson, name, static_cast<double>(page.size()));
    }
    write(files.emplace_back(QDir(folder).filePath(index)), indexFileOf(entries));
    if (control.mayCommit()) {
        std::ranges::for_each(files, &AtomicFile::commit);
    }
    return bytes;
}

} // namespace ionfront
