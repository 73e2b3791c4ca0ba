#include "ui/web/pages/html.h"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonDocument>
#include <QRegularExpression>

namespace ionfront {
namespace {

/// Each script may use what those before it declare.
constexpr std::array scriptNames{"elements", "plot",  "sketch", "player", "scenario",
                                 "answers",  "print", "step",   "lesson", "main"};

QByteArray webResource(const QString& name) {
    QFile file(":/" + name);
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::logic_error("the program lacks its resource " + name.toStdString());
    }
    return file.readAll();
}

/// A browser drops carriage returns before it checks a digest, and a checkout on Windows may have added some.
QByteArray webText(const QString& name) {
    return webResource("web/" + name).replace('\r', "");
}

QByteArray styleSheet() {
    QByteArray style = webText("page.css");
    for (const char* const font : {"Inter-Regular.woff2", "Inter-SemiBold.woff2", "Inter-Italic.woff2"}) {
        style.replace(QByteArray("../fonts/web/") + font,
                      "data:font/woff2;base64," + webResource(QString("fonts/web/") + font).toBase64());
    }
    return style;
}

QByteArray wholeScript() {
    QByteArray script;
    for (const char* const name : scriptNames) {
        script += webText(name + QString(".js"));
    }
    return script;
}

QByteArray permissionFor(const QByteArray& text) {
    return "'sha256-" + QCryptographicHash::hash(text, QCryptographicHash::Sha256).toBase64() + "'";
}

QByteArray htmlFile(const QString& title, const QByteArray& body, const QByteArray& scriptPermission) {
    const QByteArray style = styleSheet();
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
           "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; font-src data:; "
           "base-uri 'none'; form-action 'none'; style-src " +
           permissionFor(style) + "; script-src " + scriptPermission +
           "\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
           "<link rel=\"icon\" href=\"data:,\">\n" +
           textElement("title", title).toUtf8() + "\n<style>" + style + "</style>\n</head>\n<body>\n" + body +
           "\n</body>\n</html>\n";
}

} // namespace

QString htmlElement(const QString& tag, const QString& html) {
    return '<' + tag + '>' + html + "</" + tag.section(' ', 0, 0) + '>';
}

QString textElement(const QString& tag, const QString& text) {
    return htmlElement(tag, text.toHtmlEscaped());
}

QByteArray staticHtmlFile(const QString& title, const QString& body) {
    return htmlFile(title, body.toUtf8(), "'none'");
}

QByteArray scriptedHtmlFile(const QString& title, const QJsonObject& data) {
    // Only these two sequences can end a script's element early, or keep it open.
    const QByteArray json =
        QJsonDocument(data).toJson(QJsonDocument::Compact).replace("</", "<\\/").replace("<!", "\\u003c!");
    const QString withoutScripts = htmlElement(
        "noscript", textElement("h1", title) + textElement("p", "This page needs JavaScript. If this is the preview of "
                                                                "a mail or a file, open it in a web browser."));
    const QByteArray script = wholeScript();
    return htmlFile(title,
                    withoutScripts.toUtf8() + "\n<script type=\"application/json\" id=\"data\">" + json +
                        "</script>\n<script>" + script + "</script>",
                    permissionFor(script));
}

double bytesOfEmptyPage() {
    return static_cast<double>(scriptedHtmlFile({}, {}).size());
}

QString fileStemOf(const QString& title) {
    constexpr int mostLetters = 60;
    static const QRegularExpression separators(R"([^\p{L}\p{N}]+)");
    const QString stem = title.left(mostLetters).toLower().split(separators, Qt::SkipEmptyParts).join('-');
    return stem.isEmpty() ? "ionfront" : stem;
}

} // namespace ionfront
