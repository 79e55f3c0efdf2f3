// Short and odd strings, written for these tests.

/** What people find garbled: names, signs, emoji and single words. */
// prettier-ignore
const SHORT = [
  'é', 'ü', 'ñ', 'ß', 'ö', 'å', 'ø', 'ç', '£', '€', '©', '®', '™', '°', '…', '—', '–', '•', '’', '“', '”', '½', '×', '→', '✓', '★', '♥',
  'café', 'naïve', 'José', 'Müller', 'Peña', 'São Paulo', 'Zoë', 'Björk', 'Łódź', 'Dvořák', 'İstanbul', 'Nguyễn', 'Ærø',
  'François', 'Škoda', 'Straße', 'Éire', 'Ångström', 'ÉCOLE', 'MÜNCHEN', 'ESPAÑA', 'voilà', 'à la carte', 'Erdoğan', 'Kraków',
  'Timișoara', 'Rīga', 'Győr', 'Þór', 'Pokémon', 'Beyoncé', 'Mötley Crüe', 'Hawaiʻi', 'Tōkyō', 'œuvre', 'Azərbaycan',
  'don’t', 'It’s', '“quoted”', '‘single’', '«oui»', '„so“', 'wait…', '1990–1995', '£100', '100 €', '¥500', '₹250', '25°C',
  '© 2019', 'Acme®', 'Acme™', '5 µm', '10 m²', '± 3', '§ 12', '¿Qué?', '¡Hola!', 'n° 5', '1º', '3 × 4', 'a ≤ b', 'π ≈ 3.14',
  '10\u00a0km', '\ufeffid,name', 'cafe\u0301', 'ﬁnal', '№ 7', 'a\u200bb', 'Home » News', 'one · two',
  '😀', '😂😂😂', '👍🏽', '❤️', 'I ❤ NY', '🇫🇷', '👨‍👩‍👧', 'ok 🎉', '🥺', '✔ done', '☺', '⚠️ hot', '¯\\_(ツ)_/¯', '( ͡° ͜ʖ ͡°)', 'ಠ_ಠ',
  '(╯°□°)╯︵ ┻━┻', '𝓗𝓲', '├── src', 'Да', 'нет', 'Привет', 'Київ', 'Ελλάδα', 'שלום', 'مرحبا', 'ไทย', 'नमस्ते', '中', '中文', '日本語',
  'こんにちは', '한국', '𠮷野家', 'ሰላም', 'Հայ', 'ქართული', '/ˈfəʊtəʊ/',
];

/** Sound, though it has what mojibake is made of. */
// prettier-ignore
const ODD = [
  '°º¤ø,¸¸,ø¤º°',
  '¬∞',
  '( o¬ô )',
  '¬ß ∧ ¬π',
  'IRMÃ', 'AMANHÃ É DOMINGO', 'A MAÇÃ E A PERA', '“IRMÃ”', 'MAÇÃ…', 'SÃO JOÃO', 'NÃO', 'IRMÃ\u00a0MARIA', '«AMANHÃ»', 'Ã', 'Â', 'Ã e Õ',
  'NESTLÉ®', 'NESCAFÉ™', '“CAFÉ”', 'CAFÉ…', 'JOSÉ’S', 'OLÉ¡', 'RENÉ—the man', 'ÉTÉ\u00a0: SOLDES', 'l’été…»', 'café\u00a0»', 'été\u00a0– hiver',
  '«\u00a0À\u00a0bientôt\u00a0»', 'déjà\u00a0vu', 'Charlotte Brontë…”', 'está…”', 'aquí—¿no?', '¡Sí!', 'SÍ…', 'AQUÍ»', '„Fuß“', 'weiß…', 'Spaß“, sagte er',
  '»groß«', 'Gruß–Kuss', 'Maß²', 'Å være eller ikke', 'PÅ\u00a0SALG', 'HVA NÅ…', '”PÅ”', 'HYVÄ”', 'PÄIVÄ…', 'Ö–Ä', 'Ø\u00a012 mm', '5×½', '2×£5', '3×²',
  'Þú ættir að þýða það', 'þýðing', 'Ísafjörður', 'jäääär', 'kõueöö', 'hääyöaie', 'créée', 'ação', 'Größe', 'süß', 'öğüt', 'çığ', 'żółć', 'źdźbło',
  'MŮŽE', 'TĚŽKÝ', 'VÝŠKA', 'PÍŠE', 'ÚŽASNÝ', 'víš…', 'CZĘŚĆ', 'KSIĄŻĘ', 'WEŹŻE', 'KŔDEĽ', 'DĹŽKA', 'VÄČŠÍ', 'ROMÂNĂ”', 'ţară', 'ĀĶIS', 'Đà Nẵng',
  'àáâãäåæçèéêë', 'ÀÁÂÃÄÅÆÇÈÉ', 'áéíóú', 'ÁÉÍÓÚÑ', 'äöüÄÖÜß', 'æøå ÆØÅ', 'àèìòù', 'åÅäÄöÖ', 'âêîôû', 'ąćęłńóśźż', 'ěščřžýáíé', 'éèêë', 'çğıöşü', 'ééééé',
  '¼ ½ ¾', '¹²³', '°°°', '±×÷', '«»', '¡¿', '£€¥¢', '©®™', '§§ 12–14', '•••', '´¯`·.¸¸.·´¯`', '(¬_¬)', '¯\\(°_o)/¯', 'ò_ó', 'Ðëåth Mëtål',
  '48°N 2°E', '0°N 180°W\ufeff / \ufeff0°N', '√2', '√π', '2√ε', 'a ≈ π', '∂f/∂x', '∑∏∫', 'x≤π', 'α≥β', 'ΔΣΘ', '10 kΩ±5%', 'd’ün', 'l’état', 'c’è', '—Él', '…és', '“É',
  '┌──┬──┐', '├──┼──┤', '╔═╗', '├┤', '└─┘', '│é│', '░▒▓█▓▒░', '█▄▀▄█', '─┐', '╚╩╝', '▀▄▀▄▀▄', '╠╬╣', '┬─┬',
  'Ні', 'Ці дні', 'Рівне', 'Сім’я', 'Ті', 'Її', 'Всё', 'ВСЁ', 'Её', 'ЕЁ', 'Тётя', 'Лёд', '«Я»', 'В\u00a0начале', 'С\u00a0днём', 'В 1990', 'Р. Ф.', 'РФ', 'ВЦСПС', 'ГИБДД', 'ЖКХ',
  'ПЁС', 'Сњ', 'МГУ®', 'йцукенгшщз', 'фывапролдж', 'ЪЫЬЭЮЯ', 'щщщ', 'Ґґ Єє Її', 'ΟΗΕ', 'Β’ τάξη', 'Γ΄', 'ΝΑΙ…', 'צה״ל', 'ג׳', 'เธอ', 'เธอรัก', 'ยก',
  '模式', '状态', '学校', '陌路', '魑魅魍魉', '饕餮', '龘靐齉', '忐忑', '薔薇', '檸檬', '髙橋', '鬱', 'ﾃｽﾄ', 'ﾄｩ', 'ﾂｱｰ', 'ﾐｽ', '(´･ω･`)', 'ｷﾀ━(ﾟ∀ﾟ)━!', '치킨', '횡단', '체크', '똠방각하',
  'one\u0085two', '\ufffd', 'caf\ufffd', 'caf?', '\ud83d', 'Z̴̡͠a̷̧l̵g̶o', 'ƒ/2.8', 'eƒe dzɔtsoƒe', 'ʇxǝʇ', '&Atilde;&copy;', 'ﬁ ½ “ ” e\u0301',
];

/** An accented capital before a sign, which is a UTF-8 sequence in windows-1252. */
// prettier-ignore
const CAPITALS = [
  'È…', 'IRMÃ…', 'ALEMÃ…', 'IRMÃ’S', 'É…', 'Ó…', 'Å…', 'PERÒ…', 'Ñ…', 'Ö…', 'Ü…', 'Í¡', '¡SÍ¡', 'Ó’Briain', 'Ó’Néill', 'L’É…', 'CAFÉ’S', 'È’',
  'Ya… SÍ…', 'Ä…', 'PÅ…', 'SÅ…', 'NÅ…', 'ESTÁ…', 'QUÉ…', 'TÚ…', 'PERÚ…', 'AQUÍ¡', 'VOCÊ…', 'POR QUÊ…', 'AVÔ…', 'SÓ…',
  'PIÙ…', 'COSÌ…', 'PERCHÉ…', 'È¡', 'É¡', 'Ó¡', 'É’', 'Ú’', 'NOÈ’s', 'ZOË’S', 'CHLOË…', 'HYVÄ…', 'MITÄ…', 'Ø…', 'Æ…',
  'Þ…', 'É… não', 'È… strano', 'Ó… meu Deus',
];

/** Many of these are UTF-8 in cp437. */
// prettier-ignore
const ORNAMENTS = [
  '╔═╗╚═╝', '╓─╖', '╒╤╕', '╘╧╛', '├─┼─┤', '╞═╪═╡', '─╫─', '═╬═', '┌┐└┘', '╚╝╔╗', '▐█▌', '╠═╣ Menu ╠═╣',
  '─═╗ Title ╔═─', '╔╗ ╔╗ hello', '┬┴┬┴┤ hi ├┬┴┬┴', '══╡ News ╞══', '╟─╢ 12', '├╢ abc', '─┤ Options ├─', '┼┐ end',
  '╨╜ foo', '╤╗╔╤ foo', '░▒▓ Welcome ▓▒░', '─│─ top', '╚╗ and ╔╝', '┌─┐ ├┤ └─┘ tree', '═╝ bar', '╦═╗╔═╗╔╦╗ v1.0',
  '╠╦╝║╣ ║║║ 2', '╩╚═╚═╝╩ ╩', '─░ loading', '├┐ merge branch', '│ ├╮ 12ab commit', '├─╯', '╤═╤╗ table',
  '·÷±‡±± name ±±‡±÷·', '•´¯`•» Name «•´¯`•', '¤º°`°º¤ø, hello ,ø¤º°`°º¤', '«-(¯`v´¯)-« love',
  '×÷·.·´¯`·)» nick «(·´¯`·.·÷×', '†‡†‡ RIP ‡†‡†',
];

/** Tables of characters, and rows of keyboards. */
// prettier-ignore
const TABLES = [
  'ôõö÷øùúûüýþÿ', '// áàãâä', '// ÓÒÕÔÖ', 'Ā Á Â Ã Ä Å Æ Į Č É Ę Ë Ė Í Î Ī', 'äâàåáãæçéêëèïîìíñöôòøõóüûùúýÿ',
  'ąáâäćçčéęëěíîłľĺńňóôöŕřśšşťţůúűüźžżý', 'À Á Â Ã Ä Å Æ Ç', 'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞß', 'C0 ÀÁÂÃ ÄÅÆÇ',
  '¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¼½¾¿', 'aàáâãäå AÀÁÂÃÄÅ', 'OoÒÔÕòôõŌōŎŏŐőƠơǑǒǪǫǬǭ', 'UuÙÛÜùûüŨũŪūŬŭŮůŰűŲųƯư',
  'IiÌÎÏìîïĨĩĪīĬĭĮįİǏǐỈỉỊị', 'œ∑´®†¥¨ˆøπ“‘', 'åß∂ƒ©˙∆˚¬…æ', 'Ω≈ç√∫˜µ≤≥÷', '¡™£¢∞§¶•ªº–≠', 'ÅÍÎÏ˝ÓÔÒÚÆ', '¸˛Ç◊ı˜Â¯˘¿',
  'Œ„´‰ˇÁ¨ˆØ∏”’', 'äåé®þüúíóö«»', 'áßðfghjkø¶´', 'æx©vbñµç', 'ÄÅÉ®ÞÜÚÍÓÖ', 'Á§ÐFGHJKØ°¨', '@ł€¶ŧ←↓→øþ', 'æßðđŋħĸł',
  '«»¢“”nµ', 'é è ç à ù µ £ § °', '&é"\'(-è_çà)=', '+ěščřžýáíé=', 'ЙЦУКЕНГШЩЗХЪ', 'ЁёЂђЃѓЄєЅѕІіЇїЈјЉљЊњ',
  'key <AC01> { [ a, A, á, Á ] }; // áÁ ßẞ', 'tr/ÀÁÂÃÄÅàáâãäåÒÓÔÕÖØòóôõöø/AAAAAAaaaaaaOOOOOOoooooo/',
  '[ÀÈÌÒÙàèìòùÁÉÍÓÚÝáéíóúýÂÊÎÔÛâêîôûÃÑÕãñõÄËÏÖÜŸäëïöüÿ]', 'áàâãéèêíïóôõöúçñ', 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ',
  'ŠŒŽšœžŸ¥µÀÁÂÃÄÅ', 'ĄĆĘŁŃÓŚŹŻ', 'ĂÂÎȘȚ', 'ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ', 'âÂêÊîÎôÔûÛ',
];

/** Sound, though it has what one Latin charset looks like in another. */
// prettier-ignore
const LIKE_LATIN = [
  'type ΦType struct{}', 'u1 * hˆ2 * 2', 'dŽ,dŽ', '[A Ă Â B C D E F G H I Î J K]',
  'Þórður Guðmundsson', 'Sigríður Þórðardóttir', 'Það er ýmislegt', 'Tórshavn er høvuðsstaður Føroya',
  'Eg eri føddur í Føroyum', 'ýta', 'þýðir', 'Hvað þýðir þetta?', 'dýr og býli', 'Türkmen diliniñ ýazuwy',
  'Ýaşulylar ýygnagy', 'Crème brûlée à la française', 'così è se vi pare', 'più però', 'Søren Kierkegaard på øen',
  'põe limões', 'Tõnu Õim', '10 m³ água', '1º andar, 2ª porta', '½ cup, ¾ tsp', 'a¹ b² c³', 'x³+y³=z³',
  'see note¹ and more¹', 'don´t', 'it`s l´eau', 'col·lecció', '5µm 10µs', 'm³/h kg/m³ cm³',
];

module.exports = { CAPITALS, LIKE_LATIN, ODD, ORNAMENTS, SHORT, TABLES };
