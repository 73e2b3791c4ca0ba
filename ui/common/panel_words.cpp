#include "ui/common/panel_words.h"

#include "core/parameters/address.h"
#include "ui/common/wording.h"

#include <QRegularExpression>

namespace ionfront {

QString inPanelWords(const InputError& error) {
    static const QRegularExpression key(R"(\b(?:domain|cosmology|gas|source|physics|solver)(?:\.\w+)+( =)?)");
    const bool ofASection = error.key() == "source" || error.key() == "gas.clump";
    const QString given = qt(ofASection ? error.cause() : error.what());
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : key.globalMatch(given)) {
        try {
            const Address address = addressOf(match.captured().remove(" =").toStdString());
            text += given.sliced(copied, match.capturedStart() - copied) + qt(address.label()) +
                    (match.hasCaptured(1) ? " to be" : "");
            copied = match.capturedEnd();
        } catch (const InputError&) { // The word only looks like a key.
            continue;
        }
    }
    text += given.sliced(copied);
    for (const Parameter& parameter : parameterTable()) {
        for (const Word& word : parameter.words) {
            text.replace('"' + qt(word.written) + '"', "“" + qt(word.label) + "”");
        }
    }
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace ionfront
