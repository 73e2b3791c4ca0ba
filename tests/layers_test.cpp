#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

/// Holds the layers that docs/architecture.md describes.
class LayersTest : public QObject {
    Q_OBJECT

    struct Include {
        QString file;
        QString header;
    };

    /// From the bottom up. Folders of one layer do not include each other.
    const QList<QStringList> layers_{{"core/physics"},
                                     {"core/base"},
                                     {"core/scenario"},
                                     {"core/solver", "core/parameters"},
                                     {"core/tables", "core/editing"},
                                     {"core/analysis"},
                                     {"core/io"},
                                     {"ui/common"},
                                     {"ui/charts"},
                                     {"ui/render"},
                                     {"ui/workbench"},
                                     {"ui/plots", "ui/export"},
                                     {"ui/editors", "ui/dialogs", "ui/classroom"},
                                     {"ui/window"},
                                     {"app"}};
    QList<Include> includes_;

    static QString folderOf(const QString& path) { return path.section('/', 0, -2); }

    [[nodiscard]] qsizetype layerOf(const QString& path) const {
        const auto holds = [&](const QStringList& layer) { return layer.contains(folderOf(path)); };
        return std::ranges::find_if(layers_, holds) - layers_.begin();
    }

    void forbid(const QString& files, const QString& headers) {
        for (const auto& [file, header] : includes_) {
            QVERIFY2(!file.contains(QRegularExpression(files)) || !header.contains(QRegularExpression(headers)),
                     qPrintable(file + " includes " + header));
        }
    }

private slots:
    void initTestCase() {
        const QDir root(IONFRONT_SOURCE_DIR);
        const QRegularExpression line("#include [\"<](.*)[\">]");
        for (const char* top : {"app", "core", "ui"}) {
            for (QDirIterator each(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
                 each.hasNext();) {
                QFile file(each.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                for (const QRegularExpressionMatch& match : line.globalMatch(QString(file.readAll()))) {
                    includes_.append({root.relativeFilePath(file.fileName()), match.captured(1)});
                }
            }
        }
        QCOMPARE_GT(includes_.size(), 500);
    }

    void aFolderIncludesOnlyThoseBelowIt() {
        for (const auto& [file, header] : includes_) {
            QVERIFY2(layerOf(file) < layers_.size(), qPrintable(file + " is in no layer"));
            const bool ours = layerOf(header) < layers_.size();
            QVERIFY2(!ours || folderOf(header) == folderOf(file) || layerOf(header) < layerOf(file),
                     qPrintable(file + " includes " + header));
        }
    }

    void theModelKnowsNoQt() { forbid("^core/(?!io|tables)", "^Q"); }

    void writersAndRenderersSolveNothing() { forbid("^(core/io|ui/charts|ui/render)/", R"(/(march|solve_\w+)\.h)"); }

    void onlyTheRendererKnowsQCustomPlot() { forbid("^(?!ui/render/)", "^qcustomplot"); }
};

QTEST_APPLESS_MAIN(LayersTest)
#include "layers_test.moc"
