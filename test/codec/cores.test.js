// The files are as the kernel's cgroup-v2.rst and sched-bwc.rst describe them.
const { internal } = require('../support/internals');

const { cpuQuota, usableCores } = internal('base/cores.ts');

const quotaWith = (groups, files) => cpuQuota((path) => ({ '/proc/self/cgroup': groups, ...files })[path] ?? '');

test('in version 2 the lowest quota of a group and those above it counts', () => {
  const files = {
    '/sys/fs/cgroup/pods/cpu.max': '150000 100000\n',
    '/sys/fs/cgroup/pods/one/cpu.max': 'max 100000\n',
    '/sys/fs/cgroup/cpu.max': '400000 100000\n',
  };
  expect(quotaWith('0::/pods/one\n', files)).toBe(1.5);
});

test("in version 1 a container's own group is mounted as the root", () => {
  const files = {
    '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '200000\n',
    '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
  };
  const groups = '5:cpuset:/docker/abc\n4:cpu,cpuacct:/docker/abc\n';
  expect(quotaWith(groups, files)).toBe(2);
  expect(quotaWith(groups, { ...files, '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '-1\n' })).toBe(Infinity);
});

test('without control groups there is no quota', () => {
  expect(quotaWith('', {})).toBe(Infinity);
});

test('UCODEC_THREADS caps the cores, if it is a positive integer', () => {
  const coresWith = (cap) => {
    const replaced = jest.replaceProperty(process, 'env', { UCODEC_THREADS: cap });
    const cores = usableCores();
    replaced.restore();
    return cores;
  };
  const all = coresWith(undefined);
  expect(['1', '0', 'many', '100000'].map(coresWith)).toEqual([1, all, all, all]);
});
