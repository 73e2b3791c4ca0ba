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
                                     {"core/universe"},
                                     {"core/scenario"},
                                     {"core/solver/stepping"},
                                     {"core/solver/chemistry", "core/solver"},
                                     {"core/solver/line", "core/solver/slice", "core/solver/volume", "core/parameters"},
                                     {"core/arrays"},
                                     {"core/tables", "core/editing"},
                                     {"core/simulations"},
                                     {"core/analysis"},
                                     {"core/analysis/fronts", "core/analysis/observables", "core/analysis/solutions"},
                                     {"core/analysis/sampling"},
                                     {"core/analysis/runs"},
                                     {"core/io"},
                                     {"ui/common"},
                                     {"ui/charts/model"},
                                     {"ui/charts/view"},
                                     {"ui/charts/scene"},
                                     {"ui/charts/plots"},
                                     {"ui/render"},
                                     {"ui/workbench"},
                                     {"ui/plots", "ui/export"},
                                     {"ui/editors", "ui/dialogs", "ui/classroom"},
                                     {"ui/web/frames"},
                                     {"ui/web/pages"},
                                     {"ui/web"},
                                     {"ui/window"},
                                     {"app"}};
    QList<Include> includes_;
    QMap<QString, QString> texts_; ///< The text of each source file, by its path.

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
                const QString path = root.relativeFilePath(file.fileName());
                texts_[path] = file.readAll();
                for (const QRegularExpressionMatch& match : line.globalMatch(texts_[path])) {
                    includes_.append({path, match.captured(1)});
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

    void noFolderHasMoreThanTwentyModules() {
        QMap<QString, QSet<QString>> modules;
        for (const QString& path : texts_.keys()) {
            modules[folderOf(path)].insert(path.section('.', 0, 0));
        }
        for (const auto& [folder, names] : modules.asKeyValueRange()) {
            QVERIFY2(names.size() <= 20, qPrintable(QString("%1 has %2").arg(folder).arg(names.size())));
        }
    }

    void codeAsksForTraitsAndNotForTheNameOfAGeometry() {
        const QRegularExpression name(R"(Geometry::(?!Slab|Sphere)\w+|\bis(Slice|Volume)\b)");
        QCOMPARE_LE(QStringList(texts_.values()).join('\n').split('\n').filter(name).size(), 20);
    }

    void onlyTheOneLoopKnowsTheSolversOfMeshes() {
        forbid("^(?!core/solver/|core/analysis/runs/solve.cpp)", "^core/solver/(slice|volume)/");
    }

    void theModelKnowsNoQt() { forbid("^core/(?!io|arrays|tables|simulations)", "^Q"); }

    void writersAndRenderersSolveNothing() {
        forbid("^(core/io|ui/charts|ui/render)/", R"([/_](march|solve|solve_\w+|solver)\.h)");
    }

    void onlyTheRendererKnowsQCustomPlot() { forbid("^(?!ui/render/)", "^qcustomplot"); }
};

QTEST_APPLESS_MAIN(LayersTest)
#include "layers_test.moc"
