// Throwaway servers that listen on a socket in a temporary folder, and on no port.
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { Folder } = require('./programs');

const isRoot = process.getuid?.() === 0;

class Server {
  folder = new Folder();
  #process;

  async launch(command, args, options) {
    const env = { PATH: `${process.env.PATH}:/usr/sbin` };
    this.#process = spawn(command, args, { cwd: this.folder.root, env, stdio: 'ignore', ...options });
    while (this.send('SELECT 1;').status !== 0) {
      if (this.#process.exitCode !== null) throw new Error(`${command} did not start`);
      await sleep(50);
    }
  }

  async stop() {
    if (this.#process?.exitCode === null && this.#process.kill(this.stopSignal)) await once(this.#process, 'exit');
    this.folder.remove();
  }

  /** The output of statements that have to succeed. */
  query(sql) {
    const { status, stdout, stderr } = this.send(sql);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }
}

class MariaDb extends Server {
  stopSignal = 'SIGKILL';
  #connection = ['--no-defaults', `--socket=${this.folder.path('socket')}`];

  start() {
    const options = ['--skip-networking', '--skip-grant-tables', '--skip-innodb', '--default-storage-engine=MyISAM'];
    const user = isRoot ? ['--user=root'] : [];
    return this.launch('mariadbd', [...this.#connection, `--datadir=${this.folder.root}`, ...options, ...user]);
  }

  send(input) {
    return this.folder.run('mariadb', [...this.#connection, '--default-character-set=utf8mb4', '-Nr'], { input });
  }

  dump(...args) {
    return this.folder.output('mariadb-dump', [...this.#connection, ...args], { encoding: 'buffer' });
  }
}

class Postgres extends Server {
  stopSignal = 'SIGQUIT';
  #connection = ['-h', this.folder.root, '-U', 'postgres'];

  start() {
    // Debian keeps the server's programs off the PATH, and they refuse to run as root.
    const version = Math.max(...fs.readdirSync('/usr/lib/postgresql').map(Number));
    const program = (name) => `/usr/lib/postgresql/${version}/bin/${name}`;
    const idOf = (flag) => Number(spawnSync('id', [flag, 'nobody']).stdout);
    const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : {};
    if (isRoot) fs.chownSync(this.folder.root, user.uid, user.gid);
    this.folder.output(program('initdb'), ['-N', '-U', 'postgres', '-E', 'UTF8', '--locale=C', 'data'], user);
    return this.launch(program('postgres'), ['-F', '-D', 'data', '-h', '', '-k', this.folder.root], user);
  }

  send(input) {
    return this.folder.run('psql', [...this.#connection, '-XqAt', '-v', 'ON_ERROR_STOP=1'], { input });
  }

  dump(...args) {
    return this.folder.output('pg_dump', [...this.#connection, ...args], { encoding: 'buffer' });
  }
}

/** A server that runs for the tests of the current block. */
function useServer(Kind) {
  const holder = {};
  beforeAll(() => (holder.server = new Kind()).start());
  afterAll(() => holder.server.stop());
  return () => holder.server;
}

module.exports = { MariaDb, Postgres, useServer };
