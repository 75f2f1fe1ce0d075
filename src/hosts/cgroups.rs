//! The limits that Linux's control groups put on this process. Slurm, systemd and containers all
//! use them. A group is bound by its ancestors too, and both versions may be mounted at once.

use std::path::{Path, PathBuf};

/// `usize::MAX` stands for no limit.
#[derive(Debug, PartialEq, Eq)]
pub struct Limits {
    pub bytes: usize,
    pub cores: usize,
}

/// `root` is that of the file system.
pub fn limits(root: &Path) -> Limits {
    let least = |controller, limit_of: fn(&Path) -> Option<usize>| {
        groups(root, controller).iter().filter_map(|group| limit_of(group)).min()
    };
    Limits {
        bytes: least("memory", bytes).unwrap_or(usize::MAX),
        cores: least("cpu", cores).unwrap_or(usize::MAX),
    }
}

fn read(directory: &Path, name: &str) -> String {
    String::from_utf8_lossy(&std::fs::read(directory.join(name)).unwrap_or_default()).into_owned()
}

/// Past `memory.high` a job is slowed to a halt. Version 1 also tells of ancestors out of sight.
fn bytes(group: &Path) -> Option<usize> {
    let own = ["memory.max", "memory.high", "memory.limit_in_bytes"].map(|name| read(group, name));
    let statistics = read(group, "memory.stat");
    let inherited =
        statistics.lines().find_map(|line| line.strip_prefix("hierarchical_memory_limit"));
    own.iter()
        .map(String::as_str)
        .chain(inherited)
        .filter_map(|text| text.trim().parse().ok())
        .min()
}

/// The quota of time in each period, in whole cores. No quota is written as `max` or -1.
fn cores(group: &Path) -> Option<usize> {
    let texts = ["cpu.max", "cpu.cfs_quota_us", "cpu.cfs_period_us"].map(|name| read(group, name));
    let mut numbers =
        texts.iter().flat_map(|text| text.split_whitespace()).map(str::parse::<usize>);
    let (quota, period) = (numbers.next()?.ok()?, numbers.next()?.ok()?);
    Some(quota.checked_div(period)?.max(1))
}

/// The directories of the process's groups for a controller, and of their ancestors.
fn groups(root: &Path, controller: &str) -> Vec<PathBuf> {
    let names_it = |list: &str| list.split(',').any(|name| name == controller);
    let (memberships, mounts) = (read(root, "proc/self/cgroup"), read(root, "proc/self/mountinfo"));
    let mut found = Vec::new();
    for mount in mounts.lines().filter_map(Mount::parse) {
        let group = memberships.lines().find_map(|line| {
            let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
            match mount.kind {
                "cgroup" => names_it(controllers) && names_it(mount.options),
                kind => kind == "cgroup2" && controllers.is_empty(),
            }
            .then_some(Path::new(group))
        });
        // A container may see only its own part of the tree.
        if let Some(below) = group.and_then(|group| group.strip_prefix(&mount.subtree).ok()) {
            let top = root.join(mount.point.trim_start_matches('/'));
            found.extend(below.ancestors().map(|ancestor| top.join(ancestor)));
        }
    }
    found
}

/// A line of `mountinfo`; see proc(5).
struct Mount<'a> {
    subtree: String,
    point: String,
    kind: &'a str,
    options: &'a str,
}

impl<'a> Mount<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (place, source) = line.split_once(" - ")?;
        let path =
            |index| Some(place.split(' ').nth(index)?.replace("\\040", " ").replace("\\134", "\\"));
        let mut source = source.split(' ');
        Some(Self {
            subtree: path(3)?,
            point: path(4)?,
            kind: source.next()?,
            options: source.nth(1)?,
        })
    }
}
