// Prints the compiler's (`cflags`) or the linker's (`libs`) flags for the system's ICU. binding.gyp calls it.
const { spawnSync } = require('node:child_process');

const result = spawnSync('pkg-config', [`--${process.argv[2]}`, 'icu-uc'], { encoding: 'utf8' });
if (result.status !== 0) {
  console.error(
    'ucodec builds against ICU, which pkg-config cannot find. Install both, and try again:\n' +
      '  Debian, Ubuntu:  sudo apt-get install libicu-dev pkg-config\n' +
      '  Fedora, RHEL:    sudo dnf install libicu-devel pkgconf\n' +
      '  Alpine:          sudo apk add icu-dev icu-data-full pkgconf',
  );
  process.exit(1);
}
console.log(result.stdout.trim());
