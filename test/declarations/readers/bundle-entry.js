// The entry of one bundle, so that these modules share their tables of names.
module.exports = {
  ...require('../../../lib/charsets/names'),
  ...require('../../../lib/declarations/characters'),
  ...require('../../../lib/declarations/editor'),
  ...require('../../../lib/declarations/formats/gettext'),
  ...require('../../../lib/declarations/formats/sql-names'),
  ...require('../../../lib/declarations/reader-names'),
  ...require('../../../lib/detect/declared-charset'),
};
