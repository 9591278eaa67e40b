from datetime import datetime

import pytest

from thymos.dialogue.understanding.accounts import meanings as account
from thymos.dialogue.understanding.accounts.reader import read_account_question
from thymos.dialogue.understanding.circumstances import Circumstances
from thymos.dialogue.understanding.commands.lexicon import Lexicon

NOW = datetime(2027, 3, 3, 15, 30)  # a Wednesday
HOUSE = Lexicon(("kitchen", "living room", "study"), ("sofa",), ("cola", "tea"), ("Edith", "Ben"))

QUESTIONS = {
    account.AskDeeds: """what kept you busy | what was it you did this morning | tell me about your morning
        What have you been doing all day? | wot have u been up to
        what did you get up to yesterday | so what've you done today then | tell me what you did this afternoon
        have you been busy | what you been doing | what did you do while I was at the shops?
        did you get much done today | what were you doing last night | could you tell me what you have been doing
        what did you do yesteday | what jobs have you done so far | what was the last thing you did
        what did you just do | give me a summary of your day | um what did you do | done anything useful today?
        what have you been doing with yourself | what have you done since lunch | how did you spend the morning
        what did you do in the last two hours | what have you got done | been busy? | what did you do on Monday
        tell me everything you did today | what tasks did you complete today""",
    account.AskDeliveries: """what have you delivered today? | did you fetch anything this morning
        how many deliveries have you made | what you brought yesterday""",
    account.AskPlacesVisited: """where have you been? | where did you go this morning
        which rooms have you been in today | where were you yesterday evening | where've you been all this time
        where did you get to | where were you before the study""",
    account.AskWhetherDone: """did you end up going to the study | did edith get her tea | how come you didn't come
        did you take Ben his cola | have you fetched the tea yet | did u go to the study
        have you been in the living room today | did you manage to find my glasses
        have you told Edith about lunch | when did you last charge | why didn't you bring the cola
        I was wondering if you watered the plants | did you remember to lock the door
        did you give edith her tea like i asked | have you charged your battery
        what time did you go to the kitchen | did you do the evening round | were you able to find Ben
        did you sing today | has Edith been given her tea | you did bring Edith her tea, didn't you?
        did the cola get delivered | did Ben get his glasses? | has Edith got her tea yet | did he get it
        were you in the study earlier | did Ben get my message | what did you tell Ben | did you let Edith know
        did you do your dance | did you make it to the study ok""",
    account.AskProgress: """have you finished yet | are you done | did you do it | is that done?
        did you do what I asked | are you all done with that | how did the errand go | you finished?
        how far have you got | all done? | finished yet | is it done yet | how are you getting on with that
        did it work""",
    account.AskWorkList: """whats on your list | what's on your to-do list today | what have you got left to do
        do you have any jobs | what else do you have to do | what are you doing next | anything else on your list
        how many tasks do you have | what is in your queue | list your tasks | what's next on your list
        what do you have to do today | what jobs are left | what have you got on today""",
    account.AskWhyFailed: """why did that fail | what went wrong? | why couldn't you | why didnt it work
        how come it failed | why did you give up | why could you not do it | what was the problem
        why was that cancelled | did anything go wrong today | why weren't you able to do it""",
    account.AskWhoIsAbout: """when did you last see anybody | who all is home
        is anybody else home | whos home | who is in the house | am I on my own?
        anyone in the study | is there someone in the living room | who else is here | who've you seen today
        have you seen anyone this morning
        who was in the kitchen earlier | is anyone about | do you know if anyone is home
        who did you talk to yesterday | is anybody in apart from me | is it just me here
        list everybody you have met today
        who's around at the moment | who was the last person you saw | seen anyone? | is everybody home
        is there anyone else in the house right now""",
    account.AskLastSeen: """when did you last see Edith | when was the last time you saw ben | is Ben home
        is edith in | have you seen Ben today | is Ben still in the study | when did you see my daughter last
        was Edith here yesterday | how long ago did you see Ben | when did you last see my keys
        do you know if Ben is at home | is Ben back yet | has Ben come home | is mum around
        is Ben around? | Is Gwendolyn about | any sign of Ben? | has Ben been in the kitchen | has Ben gone out""",
    account.AskCarried: """what are you carrying | whats that you're holding | are you holding anything
        what's on your tray | what have you got there | is your gripper empty | what r u carying""",
    account.AskHolder: """who has the cola | who's got my glasses? | who did you give the tea to
        do you still have the cola | have you got my keys | who took the remote | does anyone have the cola
        does Ben have the cola""",
    account.AskRequests: """what was the last thing I asked you to do? | where did I send you
        what did I just tell you to do
        What have Mum and Dad asked you to do? | what did Ben ask you for | who told you to do that
        what was my last request | remind me what I asked you to do | what did i ask u for again
        has anyone asked you to do anything | what was it I wanted you to fetch | what have I asked you to do today""",
    account.AskDelay: """how long will you be? | why is it taking so long? | how much longer | will you be long
        what's taking so long | how long is this going to take | when will you be done | what's keeping you
        why are you so slow | how long till you're finished | is it going to take much longer | what's the hold up
        is my tea coming | how long will you be with my glasses | hurry up what's taking you so long""",
    account.AskHelpCalls: """who called for help? | did anyone call for help today? | Were there any alerts today?
        has there been an emergency | any falls overnight | did Edith call for help | who was that shouting for help
        has anybody had a fall | what was that alert about | did anyone need help while I was out
        why did you raise the alarm | any incidents this morning | when did Ben call for help""",
    account.AskWhatHappened: """what happened to Edith? | What happened with Ben | did anything happen while I was out?
        what did I miss | anything to report | what's been going on | is Edith all right? | what happened last night
        has anything happened | what's wrong with Ben | anything I should know about | I'm back, did I miss anything
        anything interesting happen today | was everything ok while I was at the shops
        how is Edith | did Edith have a fall | is everyone ok | were there any problems""",
    account.AskWhatWasSaid: """what did Tom say? | what did he answer? | did the neighbour want anything?
        what did the visitor want | what was her answer | did Ben reply | what did they want | and what did she say
        what did that man want | why did the plumber come | did he say anything | what did Gwendolyn ask
        did you get an answer | do you know what the visitor wanted | did she say what she wanted""",
    account.AskVisitors: """did anyone visit? | has anybody been round | did anyone come by while I was out
        have we had any visitors today | any callers | who was at the door | did the plumber come | who came round
        Has Gwendolyn been by? | has anyone been | did my parcel arrive | any deliveries | who was that visitor
        did anybody call | did someone come to the door | has the nurse been yet | were there any visitors""",
    account.AskEnquiries: """has anybody been asking about me? | did anyone ask for me | was anyone looking for me
        who's been asking after Ben | did the visitor ask about me | anyone want me | has someone asked about mum""",
    account.AskMessages: """any messages for me? | do I have any messages | did anyone leave a message | messages?
        are there any messages for Ben | read my messages | what was the message | did Tom leave a message
        have you got a message for me | got any mesages | is there a message from Tom | what did the message say
        can you tell me if there are any messages | has anyone left me a message | any messages while I was out""",
}
OTHERS = """did you sleep well | did you know that owls hoot | have you been to Paris | did you have a nice day
    who are you | have you ever danced | did you get that | did you miss me | what do you do | what are you doing
    who is in the cabinet | who is in the final | is Peru in Asia | who has the most goals | do you have the time
    have you got a minute | where is Ben | go to the kitchen | bring Edith her tea | did you take a photo
    what did you say | who is Ben | what's on my list | what is on the shopping list | have you got a name
    did you say something | who got married | did you find that funny | when did you first see the light
    I have finished | is the post in | yesterday | did you go to the kitchen and then dance | have you seen my keys
    did you get the joke | what did I do yesterday | did you go to school | did you come from a factory
    is dinner done | did you hear me | have you turned evil | what did I say | what happened to the Titanic
    what did the forecast say | is it ok | is that all right | how long is a piece of string | did the rain come
    how long will the pasta take | what happened in 1066 | who called the police in the film | has spring come
    send a message to Ben | did Ben get the job | what did I tell you about Susan | is Tuesday ok | is chocolate safe
    what did Ben say about the cake | how long does it take to boil an egg | who came first | what do I want
    how is Paris | how is the weather | how is it going | what is the answer | how long | how was your day | who was he
    is my son coming | any news | look around | how is my battery | is the sun up"""


def lines(text):
    return [line.strip() for line in text.replace("\n", "|").split("|")]


def read(text, *last_meanings):
    return read_account_question(text, Circumstances(HOUSE, ("go", "bring"), (), NOW, last_meanings=last_meanings))


@pytest.mark.parametrize("kind", QUESTIONS)
def test_a_question_is_known_however_it_is_put(kind):
    assert [text for text in lines(QUESTIONS[kind]) if type(read(text)) is not kind] == []


def test_words_that_only_sound_like_one_are_left_for_others():
    assert [text for text in lines(OTHERS) if read(text)] == []


@pytest.mark.parametrize(
    ("said", "start", "end"),
    [
        ("this morning", "03 00:00", "03 12:00"),
        ("yesterday afternoon", "02 12:00", "02 18:00"),
        ("last night", "02 20:00", "03 08:00"),
        ("on Monday", "01 00:00", "02 00:00"),
        ("the day before yesterday", "01 00:00", "02 00:00"),
        ("last Wednesday", "24 00:00", "25 00:00"),
        ("in the past half hour", "03 15:00", "03 15:31"),
        ("since noon", "03 12:00", "04 00:00"),
    ],
)
def test_a_period_has_the_bounds_that_its_words_give(said, start, end):
    period = read(f"what did you do {said}").period
    assert (f"{period.start:%d %H:%M}", f"{period.end:%d %H:%M}") == (start, end)


def test_a_follow_up_takes_what_it_leaves_out_from_the_last_question():
    assert read("and yesterday?", read("where have you been")) == read("where did you go yesterday")
    assert read("when did you last see him", read("is Ben home")).sought == "Ben"
