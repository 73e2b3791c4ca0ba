#include "core/base/cpu_quota.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>

using namespace ionfront;

namespace {

/// Returns the quota of a system that has these files, or 0 if it has none.
double quotaWith(std::initializer_list<std::pair<const char*, const char*>> files) {
    const QTemporaryDir folder;
    const std::filesystem::path root = folder.path().toStdString();
    for (const auto& [name, text] : files) {
        std::filesystem::create_directories((root / name).parent_path());
        std::ofstream(root / name) << text;
    }
    return cpuQuota(root).value_or(0);
}

} // namespace

class CpuQuotaTest : public QObject {
    Q_OBJECT

private slots:
    void aContainerHasTheQuotaOfItsRoot() {
        QCOMPARE(quotaWith({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/cpu.max", "150000 100000\n"}}), 1.5);
    }

    void theTightestGroupAboveTheProcessCounts() {
        QCOMPARE(quotaWith({{"proc/self/cgroup", "0::/a/b/c\n"},
                            {"sys/fs/cgroup/a/b/c/cpu.max", "max 100000\n"},
                            {"sys/fs/cgroup/a/b/cpu.max", "400000 100000\n"},
                            {"sys/fs/cgroup/a/cpu.max", "100000 50000\n"}}),
                 2.0);
    }

    void theFirstVersionOfControlGroupsIsReadToo() {
        QCOMPARE(quotaWith({{"proc/self/cgroup", "3:cpuset:/\n2:cpu,cpuacct:/docker/1f\n"},
                            {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "300000\n"},
                            {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"}}),
                 3.0);
    }

    void mostSystemsHaveNoQuota() {
        QCOMPARE(quotaWith({}), 0.0);
        QCOMPARE(quotaWith({{"proc/self/cgroup", "1:cpu:/\n"},
                            {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n"},
                            {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"}}),
                 0.0);
    }
};

QTEST_GUILESS_MAIN(CpuQuotaTest)
#include "cpu_quota_test.moc"
