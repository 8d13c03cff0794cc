# A standard's paragraphs on welds, and what becomes of each.
title: Coverage
read_in: "Read in: {source}"
counts: "Requirements: {count} — {fates}"
no_list: This code does not list its standard's paragraphs.
paragraph: Paragraph
requirement: Requirement
fate: What becomes of it
checked: checked
in_part: checked in part
on_the_drawing: on the drawing
out_of_scope: out of scope
lost: not checked by this library
rest_on_the_drawing: the rest on the drawing
where: where
own: A clause of this library that no paragraph names
