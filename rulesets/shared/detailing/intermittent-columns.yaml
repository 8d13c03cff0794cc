# What the limits on intermittent welds read.

inputs:
  compressed:
    title: {en: The member is in compression, ru: Элемент сжат, uk: Елемент стиснутий}
    type: yes/no
    help:
      en: "For the gaps of an intermittent weld: yes in compression or shear, no in tension"
      ru: "Для промежутков прерывистого шва: «да» при сжатии или сдвиге, «нет» при растяжении"
      uk: "Для проміжків переривчастого шва: «так» за стиску або зсуву, «ні» за розтягу"

  corrosive:
    title: {en: Corrosive conditions, ru: Агрессивная среда, uk: Агресивне середовище}
    type: yes/no
    help:
      en: "No for a non-aggressive or mildly aggressive environment"
      ru: "«Нет» для неагрессивной или слабоагрессивной среды"
      uk: "«Ні» для неагресивного або слабоагресивного середовища"
