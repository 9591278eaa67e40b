# What the robot says of what it has done, and of whom it has seen.
format: 1
lines:
  did_at: "{when} I {deed}."
  did_part: "I {deed}."
  did_indeed: "Yes."
  did_not: "No."
  nearest_record: "I can tell you only this."
  did_also: "Of my own accord, I {deeds}."
  did_in_period: "Of my own accord {period}, I {deeds}."
  did_nothing: "I have no record of finishing anything {period}."
  had_many_tasks: "I had {count} tasks {period}. These were the last."
  told_failed: "{when} I could not {deed}. {why}"
  told_missed: "I was to {deed}, and {when} I had missed it. {why}"
  told_cancelled: "I was to {deed}, and {when} that was cancelled. {why}"
  cause_unknown: "I cannot tell why."
  nothing_failed: "I have no record of a task that failed."
  no_record_of_deed: "I have no record of that{period}."
  no_task_given: "I have no task in hand, and none on record."
  not_yet: "Not yet."
  doing_task: "My task now is to {deed}."
  still_to_do: "I have still to {deed}."
  work_list: "On my list: {tasks}."
  work_list_empty: "I have no task waiting."
  next_duty: 'My next duty is "{duty}", {when}.'
  went_to_places: "I was in {places} {period}."
  went_nowhere: "I have no record of going to another place {period}."

  # These follow "I". A goal with no line here is told by its name.
  did_other_task: 'finished the job "{deed}"'
  did_other_goal: 'finished "{deed}"'
  did_goal_charge: charged my battery
  did_goal_find_people: went to find company
  did_goal_ask: asked a question
  did_goal_chat: made conversation

  saw_person: "I saw {who}{where} {when}."
  recognised_person: "I think I saw {who}{where} {when}."
  heard_person: "I heard {who} {when}{where}."
  saw_others: "There were others before that."
  saw_nobody: "I have no record of seeing anyone else{where} {period}."
  heard_nobody: "I have no record of hearing anyone else {period}."
  cannot_tell_who: "I cannot tell who that was, so it may have been you."
  cannot_be_sure: "I know only what I have seen and heard, so I cannot be sure of the rest."
  cannot_see_people: "I have no way to see people, so I know only whom I have heard."
  not_seen_by_name: "I have no record of seeing {what}{period}, though I cannot always tell who people are."
  not_seen_thing: "I have no record of seeing {what}{period}."
  shall_go_and_look: "Shall I go and look?"

  carrying_nothing: "I am not carrying anything."
  cannot_carry_anything: "I am not carrying anything. I have no gripper or tray."
  no_record_of_carrying: "I have no record of holding anything."
  not_carrying_it: "I am not carrying {what}."
  holder_unknown: "I do not know who has {what}."
