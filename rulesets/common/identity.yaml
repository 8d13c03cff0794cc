# Columns that name a row.
inputs:
  id:
    title: Joint mark
    type: word
    aliases: [mark, joint id, weld id, марка, обозначение, позначення, номер шва, № шва, узел, вузол, weld mark,
      weld no, joint no, weld number, joint number, обозначение шва, марка узла, позначення шва, элемент, елемент, frame]
  case:
    title: Load case
    type: word
    aliases: [combination, load combination, LC, сочетание, комбинация, РСН, сполучення, комбінація, loadcase name,
      combo, load combo, output case, РСУ, сочетание нагрузок, расчётный случай, номер загружения, РСЗ]
  code:
    title: Design code
    type: word
    aliases: [standard, норматив, стандарт, норма, нормативный документ, нормативний документ]
