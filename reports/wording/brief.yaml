# What the brief calculation note says beyond documents.yaml and report.yaml.
detail: {en: "Note in PDF or Word", ru: "Записка в PDF или Word", uk: "Записка в PDF або Word"}
brief: {en: "brief: a page for a joint", ru: "краткая: лист на соединение", uk: "стисла: аркуш на з’єднання"}
full: {en: "full: every value and cell", ru: "полная: все величины и ячейки", uk: "повна: усі величини та клітинки"}
