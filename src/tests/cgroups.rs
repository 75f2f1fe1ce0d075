//! The limits of a job, read from file trees laid out as Linux lays them out.

use crate::hosts::cgroups::{Limits, limits};
use std::fs;

const NONE: usize = usize::MAX;
const VERSION_2: &str = "24 1 8:1 / / rw - ext4 /dev/sda1 rw\n\
    30 24 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n";
const BOTH_VERSIONS: &str = "31 30 0:27 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n\
    32 30 0:28 / /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset\n\
    33 30 0:29 / /sys/fs/cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n\
    34 30 0:30 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,memory\n";

fn limits_with(mounts: &str, memberships: &str, files: &[(&str, &str)]) -> (usize, usize) {
    let name = format!("rustsemival-{}-{:?}", std::process::id(), std::thread::current().id());
    let root = std::env::temp_dir().join(name);
    let of_process = [("proc/self/mountinfo", mounts), ("proc/self/cgroup", memberships)];
    let of_groups = files.iter().map(|&(path, text)| (root.join("sys/fs/cgroup").join(path), text));
    for (path, text) in of_groups.chain(of_process.map(|(path, text)| (root.join(path), text))) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, format!("{text}\n")).unwrap();
    }
    let Limits { bytes, cores } = limits(&root);
    fs::remove_dir_all(root).unwrap();
    (bytes, cores)
}

#[test]
fn the_tightest_ancestor_binds_in_version_2() {
    let files = [
        ("slurm/memory.max", "9000"),
        ("slurm/cpu.max", "800000 100000"),
        ("slurm/job_7/memory.max", "4000"),
        ("slurm/job_7/cpu.max", "350000 100000"),
        ("slurm/job_7/step_0/memory.max", "max"),
        ("slurm/job_7/step_0/cpu.max", "max 100000"),
        ("slurm/job_8/memory.max", "8000"),
        ("slurm/job_8/memory.high", "1000"),
        ("slurm/job_8/cpu.max", "20000 100000"),
    ];
    assert_eq!(limits_with(VERSION_2, "0::/slurm/job_7/step_0", &files), (4000, 3));
    assert_eq!(limits_with(VERSION_2, "0::/slurm/job_8", &files), (1000, 1));
    assert_eq!(limits_with(VERSION_2, "0::/user.slice", &files), (NONE, NONE));
}

#[test]
fn each_controller_has_its_own_group_in_version_1() {
    let memberships = "5:cpuset:/other\n4:memory:/slurm/job_7/task\n2:cpu,cpuacct:/a:b/c\n0::/";
    let files = [
        ("memory/memory.limit_in_bytes", "9223372036854771712"),
        ("memory/slurm/job_7/memory.limit_in_bytes", "6000"),
        ("memory/slurm/job_7/task/memory.limit_in_bytes", "9223372036854771712"),
        ("memory/other/memory.limit_in_bytes", "10"),
        ("cpu,cpuacct/a:b/cpu.cfs_quota_us", "100000"),
        ("cpu,cpuacct/a:b/cpu.cfs_period_us", "50000"),
        ("cpu,cpuacct/a:b/c/cpu.cfs_quota_us", "-1"),
        ("cpu,cpuacct/a:b/c/cpu.cfs_period_us", "100000"),
    ];
    assert_eq!(limits_with(BOTH_VERSIONS, memberships, &files), (6000, 2));
}

#[test]
fn a_container_sees_only_its_part_of_the_tree() {
    assert_eq!(limits_with(VERSION_2, "0::/", &[("memory.max", "512")]), (512, NONE));
    let mounts =
        r"9 8 0:30 /my\040pod/a\134x2db /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory";
    let files = [
        ("memory/inner/memory.limit_in_bytes", "900"),
        ("memory/inner/memory.stat", "cache 3\nhierarchical_memory_limit 700\ntotal_rss 5"),
    ];
    assert_eq!(limits_with(mounts, r"4:memory:/my pod/a\x2db/inner", &files), (700, NONE));
}

#[test]
fn what_cannot_be_read_is_no_limit() {
    assert_eq!(limits_with("", "", &[]), (NONE, NONE));
    let files = [("memory.max", ""), ("cpu.max", "5 0")];
    assert_eq!(limits_with(&format!("- \n1 - 2\n{VERSION_2}"), "x\n0::/", &files), (NONE, NONE));
}
