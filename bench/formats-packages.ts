/** Debian 12 packages with odd binary formats, legacy text, source code and translations. */
export const PACKAGES = {
  /** The rules were tuned on these. */
  tuning: `assimp-testmodels cc65 console-data dokuwiki emacs-el emboss-test fortunes-cs fortunes-ru gdal-data geomview
    golang-1.19-src latex-cjk-common libpython3.11-testsuite lincity mariadb-test-data micropolis-data python3-pydicom
    r-cran-foreign r-cran-maptools skkdic texlive-lang-polish vim-runtime wordpress xfig-libs`,
  /** These were first looked at when the rules were finished. */
  'held-out': `angband-data ant-doc fpc-source-3.2.2 freedroid-data gimp-data gnuplot-doc hunspell-ru lazarus-src-2.2
    maxima-share ncbi-data povray-examples python3-nibabel python3-scipy r-cran-sf roundcube-core tcllib
    texlive-lang-czechslovak yudit-common`,
};
