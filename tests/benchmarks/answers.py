"""A simulated class's answers: up to 40 % of a student's steps go wrong, and twenty students copy."""

import random

from grader.record.database import Record
from grader.record.sheets import issued_sheets
from grader.simulation import answers_to


def simulated_answers(room):
    chance = random.Random(1)
    with Record(room.run) as record:
        sheets = issued_sheets(record)
    answers = {one.person.id: answers_to(one, chance, chance.choice([3, 4]), chance.random() * 0.4) for one in sheets}
    return room.answer_table(answers | {room.students[n]: answers[room.students[-n]] for n in range(1, 21)})
