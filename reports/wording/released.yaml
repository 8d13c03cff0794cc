# What release 0.1.0 wrote for words that are read back from files or typed in questions, by their topic and key.
documents_utilisation: Utilisation
words_incomplete: incomplete
citations_definition: definition
