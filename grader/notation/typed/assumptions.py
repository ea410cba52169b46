"""What a reader had to assume. An answer that rests on one of these is never marked wrong unseen.

Conventions that leave no doubt, such as `2π` or `v = 5`, are not assumptions.
"""

from grader.messages.message import Message

PRODUCT = Message("assumed", 'In "{text}", two things that stand side by side were multiplied.')
SUM = Message("assumed", 'In "{text}", two numbers that may be separate were added or subtracted.')
MARKER = Message("assumed", '"{text}" was taken as the mark of a list, and left out.')
NAME = Message("assumed", '"{text}" was taken as the name of the answer, and left out.')
SENSE = Message("assumed", '"{text}" was taken as the sense of the answer, not as part of its name.')
DECIMAL_COMMA = Message("assumed", 'The comma in "{text}" was taken as a decimal mark, not as a separator.')
REACH = Message(
    "assumed", 'In "{text}", no brackets show where a function or a power ends, so that was guessed.'
)
ONE_ENTRY = Message("assumed", 'In "{text}", the power of ten was taken to belong to one component only.')
MEANING = Message("assumed", '"{text}" was taken to mean {meaning}.')
