# Headers and cell words that earlier releases printed or read, and that schedules may therefore hold.
inputs:
  built_out: {aliases: [Шов на всю товщину кромки]}
  groove_shape: {aliases: [Форма розробки]}
  length_end: {aliases: [end weld, frontal length, лобовой шов, лобовий шов]}
  weld:
    choices:
      flare-bevel: {aliases: [біля заокругленої кромки]}
      flare-v: {aliases: [між заокругленими кромками]}
