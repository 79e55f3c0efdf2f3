// How many threads can run at once. Before libuv 1.49, `availableParallelism` ignores a container's CPU quota.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { environmentVariable } from './host';

type Read = (path: string) => string;

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/** `/a/b` gives itself, `/a` and the empty root. A container may have its own group mounted as the root. */
function withAncestors(group: string): string[] {
  const names = group.split('/').filter(Boolean);
  return ['', ...names.map((_, at) => `/${names.slice(0, at + 1).join('/')}`)];
}

/** The lowest CPU quota of this process's Linux control groups, of version 1 or 2, in cores. It is Infinity without one. */
export function cpuQuota(read: Read = readIfThere): number {
  const limits = read('/proc/self/cgroup')
    .split('\n')
    .flatMap((line) => {
      const [, controllers, group] = /^\d+:([^:]*):(.*)/.exec(line) ?? [];
      if (controllers === '') return withAncestors(group).map((path) => read(`/sys/fs/cgroup${path}/cpu.max`));
      if (!controllers?.split(',').includes('cpu')) return [];
      const files = (path: string): string[] =>
        ['quota', 'period'].map((name) => `/sys/fs/cgroup/cpu${path}/cpu.cfs_${name}_us`);
      return withAncestors(group).map((path) => files(path).map(read).join(' '));
    });
  // Each is a quota and its period. No quota is "max" or -1.
  const quotas = limits.map((limit) => limit.trim().split(/\s+/).map(Number)).map(([quota, period]) => quota / period);
  return Math.min(...quotas.filter((quota) => quota > 0));
}

let cores: number | undefined;

/** A positive integer in UCODEC_THREADS is a cap. */
export function usableCores(): number {
  cores ??= Math.min(availableParallelism(), process.platform === 'linux' ? Math.ceil(cpuQuota()) : Infinity);
  const cap = Number(environmentVariable('UCODEC_THREADS'));
  return Number.isInteger(cap) && cap > 0 ? Math.min(cores, cap) : cores;
}
