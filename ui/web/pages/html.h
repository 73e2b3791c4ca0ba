#pragma once

#include <QJsonObject>

/// These functions write the HTML files. A file holds its own styles, fonts and script, and its policy forbids the
/// browser to fetch anything or to run any other script.
namespace ionfront {

/// Returns an element around some HTML. The tag may be followed by attributes, as in "p class='reason'".
QString htmlElement(const QString& tag, const QString& html);

/// Returns an element around a text, which stays text whatever it holds.
QString textElement(const QString& tag, const QString& text);

/// Returns a file that has no script.
QByteArray staticHtmlFile(const QString& title, const QString& body);

/// Returns a file whose script builds the page from the PageData of resources/web/data.d.ts.
QByteArray scriptedHtmlFile(const QString& title, const QJsonObject& data);

/// Returns the size of what every scripted file holds besides its data.
double bytesOfEmptyPage();

/// Returns a title in a form that any system takes as the name of a file, without a suffix.
QString fileStemOf(const QString& title);

} // namespace ionfront
