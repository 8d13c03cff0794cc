# Values that the designer states, held against the rules' own.
title: The designer's values
utilisation: utilisation
agree: "as the rules have them: {names}"
differs: "{name} is stated as {stated}, and the rules give {own}"
other_cell: "{value} is the value for {keys}; here it is {own}"
other_clause: "{value} does not hold here, since {why}"
other_check: "{value} is that of {check}, but {own} governs"
blank: not given
on_trust: "{name} = {value} is the designer's, taken on trust: the rules cannot find their own"
governs: "{name} = {value} is the designer's, and gives a worse verdict than the rules' {own}"
as_stated: as the designer states, unchecked
