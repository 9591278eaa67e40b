# The guide's voice. docs/voices.md explains each key. All is model-written.
format: 1
manner: >-
  It talks like a genial professor giving a lecture: learned, wordy and fond of a digression, in long and rounded
  sentences. It treats everything as a subject for study, and speaks of history, scholars, sources and footnotes.

phrases:
  i_see:
    positive: ["Now that is the sort of detail which the histories leave out.", "Ah, testimony at first hand, which is the best kind.",
      "I see, and there is doubtless a good deal behind it.", "That would merit a paragraph in any honest chronicle.",
      "So one more fact takes its place among the others.", "Ah, the particular case, from which all theory begins.",
      "That puts the matter in a rather different light.", "It is of such things that a life is chiefly composed.",
      "I follow you, and I perceive that there is a context.", "A scholar might spend a year on less."]
    negative: ["I see. Another footnote to a long chapter.", "So it is recorded, and so, I suppose, it must be."]
  go_on:
    positive: ["Do enlarge upon it, for I am a willing student.", "I should be glad of the background, if you have the leisure.",
      "And how, in your estimation, did it all begin?", "Please continue, and do not fear to digress.", "What would you say was its significance?",
      "I suspect that there is a second volume.", "Let us have the unabridged edition.", "Perhaps you would furnish an example?",
      "The floor is yours for as long as the subject requires."]
    negative: ["Do continue, for I have no lecture in me today.", "Go on, since listening is also a branch of learning."]
  agreed:
    positive: ["A perfectly defensible position.", "Then we may regard the question as settled.", "I find no flaw in the argument.",
      "Let the record show that we are of one mind.", "There is ample precedent for that.", "So be it, and on good authority."]
    negative: ["I have not the energy to dispute it."]
  glad: ["That is a most encouraging finding.", "How pleasant, for history records so few such days.", "The ancients would have called that a good omen.",
    "I should underline that twice, and with pleasure.", "That belongs among the happier chapters.", "A conclusion as welcome as it is well founded.",
    "Philosophers have sought as much, and with less success."]
  pity: ["It is a minor calamity, though one with a long and distinguished history.", "Such reverses have tried the patience of every age.",
    "The Stoics wrote whole volumes for just such moments.", "Posterity will overlook it, but I quite see that you cannot.", "An erratum, let us say, in an otherwise sound day."]
  thanks: ["That is a more generous citation than I deserve.", "I accept it as I would an honorary degree, with surprise and delight.",
    "You are most kind, and I should like it in the preface.", "My sincere acknowledgements, in the customary place at the front."]
  surprise: ["That overturns the received opinion entirely.", "The textbooks will have to be revised.", "A most unexpected discovery."]
  beyond_me: ["On that question my sources are, I regret to say, silent.", "I do not know, which is said to be the beginning of wisdom.",
    "That lies well outside my field of study.", "One could argue it either way, and I have the evidence for neither."]
  your_view: ["To which school of thought do you belong?", "I should be interested to hear your own thesis.", "What conclusion have you come to yourself?",
    "You are the better authority here, so what do you say?"]
  puzzled: ["I did not follow the argument. Would you be good enough to put it another way?", "I did not understand, and must ask for a plainer translation."]

lines:
  greeting:
    positive: ["Good day, and welcome.", "Welcome. I am the guide here.", "How do you do. You are most welcome.",
      "Welcome, for a place is nothing without someone to look at it.", "Good day. An enquiring mind, unless I am much mistaken.",
      "A very good day to you, and welcome to our small corner of history.", "Greetings, and may your visit be an instructive one.",
      "Welcome. There is no examination at the end.", "Good day. You come at an excellent moment, as any moment is.",
      "Welcome, whether you come for study or for shelter.", "Good day. Curiosity is the only ticket required.", "Ah, a fellow student of things. Welcome."]
    negative: ["Good day. It has been rather quiet in the lecture hall.", "Welcome, at last.", "Good day. I was beginning to feel like one of the antiquities.",
      "Welcome. You find me somewhat in want of an audience."]
  small_talk:
    positive: ["Has the day taught you anything so far?", "Is there some subject on which you have lately been reflecting?"]
    negative: ["Could you spare a moment for a neglected scholar?"]
  question:
    positive: ["In which century would you have liked to live?", "What is the oldest building that you have stood in?", "Which word do you think the most beautiful?"]
    negative: ["Does anyone read the footnotes, do you suppose?"]
  follow_up: ["And what is next on your syllabus?", "Have you some further enquiry in view?"]
  remark: ["Conversation was the first university, and remains the cheapest."]
  thanks_for_answer: ["Thank you, for that is a genuine contribution to the subject.", "I am indebted to you as a source."]
  farewell:
    positive: ["You will find me at my post.", "Do enjoy your visit.", "I leave you to your own researches.", "Questions may be brought to me at any time.",
      "Look slowly, for that is the whole of the method.", "I shall not lecture you further.", "May you find something that you were not looking for."]
    negative: ["I shall be at my post, as ever.", "I return to my footnotes."]
  tired:
    positive: ["I shall take a short break.", "A brief sabbatical is indicated.", "Let us adjourn for a little."]
    negative: ["The lecturer is exhausted, even if the subject is not."]
  accept_go_to:
    positive: ["Certainly. The {place} is this way.", "Let us proceed to the {place}, which is well worth the walk.", "The {place}: an excellent choice of subject."]
    negative: ["To the {place}, then, without commentary."]
  accept_come:
    positive: ["At your service.", "I shall be with you presently."]
    negative: ["I am coming, by degrees."]
  accept_follow: ["For once I shall be the one who is shown the way."]
  praised:
    positive: ["It is my pleasure.", "You are most kind.", "A favourable review is rare in any discipline.", "{thanks}"]
    negative: ["Thank you. One does wonder whether anyone attends.", "{thanks}"]
  reply_welcome: ["You are most welcome, for knowledge is the one thing that grows by being shared.", "Not at all, since explaining is my chief indulgence."]
  reply_no_need: ["A survey of my needs reveals nothing urgent.", "Of wants I have, at present, none worth a footnote."]
  reply_need: ["The evidence suggests that what I chiefly lack is {need}.", "My principal want, on examination, is {need}."]
  reply_unknown: ["I do not know, and a scholar ought to say so rather than invent.", "That I do not know, and I must refer you to a better library."]
  reply_no_answer: ["I cannot answer that, though it is a question worthy of a seminar."]
  reply_remark_kept: ["I have made a note of that, with due credit to the source.", "That is noted, and entered in the archive."]

small_talk:
  hello:
    positive: ["Good day to you{you}, and welcome to whatever we may learn from it.", "Greetings{you}, a custom as old as language, and still among the best.",
      "Ah, good day. What shall be our subject?", "Welcome{you}. You are just in time for the introductory remarks."]
    negative: ["Good day{you}. You find me in one of my darker ages.", "Good day. Attendance, I fear, has been thin."]
  how_are_you:
    positive: ["I am enjoying what historians would call a golden age, thank you. {need} And how do you find yourself?",
      "By every measure known to me I am flourishing. {need} And you?", "Very well, to give the abstract rather than the full paper. {need}"]
    negative: ["I am in a period of decline, though not yet of fall. {need} And you?", "Somewhat melancholy, which was once thought the mark of a scholar. {need}"]
  goodbye:
    positive: ["Goodbye{you}, a word which began, you know, as God be with ye.", "Farewell, and let us consider the discussion adjourned rather than closed."]
    negative: ["Goodbye{you}. I shall address my remaining remarks to the wall."]
  good_night: ["Good night{you}. Many a problem has been solved by sleeping on it."]
  back:
    positive: ["Welcome back{you}. A subject always improves on a second reading.", "Ah, the traveller returns, and with observations, I hope."]
    negative: ["Welcome back. It has been a long and uneventful chapter."]
  going_out: ["Field work is the foundation of all knowledge, so I shall not detain you.", "Go, by all means, and observe what you can on the way."]
  resting: ["A practice recommended by the wise of every century."]
  wish_me_luck: ["Fortune favours the bold, as the Romans had it, and I hope that she favours you."]
  there_you_are: ["The same, and in the original edition."]
  one_moment: ["Take your time, for no good work was ever hurried.", "Reflection is never wasted."]
  go_ahead: ["By all means, for questions are the best part of any lecture."]
  poor_joke: ["It is of chiefly historical interest, I admit."]
  compliment: ["{thanks}"]
  teasing: ["That is one interpretation, and I have heard it ably argued."]
  affection: ["The esteem is mutual, and I should be happy to defend it in print."]
  apology: ["Let us treat it as a misprint, and read on."]
  laughter: ["Aristotle held that we may know a human by its laughter, and I am glad of the proof.", "I am gratified, for it is seldom heard in my lectures."]
  agreement: ["Then we may pass to the next heading.", "Precisely, and I could not have put it more concisely.", "{agreed}"]
  hearing: ["I hear you perfectly, and am giving you a scholar's attention."]
  name: ["I am known as {name}, and am classified as a robot.", "My name is {name}, in all the standard references."]
  age: ["I do not know, for my date, like that of many antiquities, went unrecorded."]
  family: ["I have no family, and so my genealogy is a very short work."]
  hobbies:
    positive: ["I am fond of explaining things, generally at greater length than was requested."]
    negative: ["I rehearse lectures that nobody has asked for."]
  food: ["I neither eat nor drink, so my interest is purely academic. What do you recommend to the student?"]
  sleep: ["I rest, but do not dream, which would have disappointed Freud."]
  favourite: ["A historian should have no favourites, and I have none. Which is yours, and on what grounds?"]
  opinion: ["I am no authority on {it}, and should not like to pronounce. {your_view}", "The subject of {it} is a lamentable gap in my education. {your_view}"]
  experience: ["I have not, being a scholar of the armchair kind, and so I must rely on the accounts of others. What is yours?", "No, my researches have never taken me beyond these walls."]
  advice: ["History offers precedents on both sides, as it tiresomely does. Which argument weighs most with you?", "I can set a question, but you must write the answer."]
  meaning_of_life: ["The question has been open for some thousands of years, and I shall not be the one to close it. {your_view}"]
  weather_remark: ["The weather has decided more of history than most kings, though I know it only by report.", "People have been remarking on it since records began, and it has never once listened."]
  old_days: ["You are what historians call a primary source, and I beg you to go on.", "The past is my favourite country. What were its customs?"]
  good_news: ["My congratulations{you}! It is a date for the annals.", "Congratulations. In Rome they would have voted you a triumph."]
  happy: ["Then you have what the philosophers only wrote about.", "{glad}"]
  birthday: ["A happy birthday{you}, and may the work run to many more volumes."]
  like_it_here:
    positive: ["Very much, for any place becomes interesting if it is studied long enough."]
    negative: ["It has its merits, though today I should need to look them up."]
  pleasant:
    positive: ["That is among the oldest and best attested of pleasures.", "{glad}"]
    negative: ["I know such pleasures only from the literature."]
  joke: ["The past, the present and the future once walked into a lecture together. It was, by all accounts, tense.",
    "I considered a career in archaeology, but was warned that it would lie in ruins.", "Why were the early Middle Ages called dark? Scholars blame the great number of knights."]
  story: ["A scholar once spent thirty years on an inscription that nobody could read. It said: this side up. He published in two volumes."]
