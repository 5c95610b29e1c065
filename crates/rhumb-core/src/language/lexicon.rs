//! The words by which a name is told from a clause. All are in lower case.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

pub struct Words {
    list: &'static str,
    set: OnceLock<FxHashSet<&'static str>>,
}

impl Words {
    const fn new(list: &'static str) -> Self {
        Self { list, set: OnceLock::new() }
    }

    pub fn all(&self) -> impl Iterator<Item = &'static str> {
        self.list.split_whitespace()
    }

    pub fn has(&self, word: &str) -> bool {
        self.set.get_or_init(|| self.all().collect()).contains(word)
    }
}

pub static ARTICLES: Words = Words::new("the a an");

pub static PRONOUNS: Words = Words::new(
    "it he she they them him her me us we you this that these those there here which who what where
     itself themselves himself herself former latter other others another one ones same both each
     either neither all everything everyone everybody nothing nobody none something someone somebody
     anything anyone somewhere nowhere anywhere everywhere",
);

/// Never in a name, with or without a capital.
pub static CONJUNCTIONS: Words = Words::new(
    "and or nor but not never is are was were isn't aren't lies which who whose whom where when
     if unless because although though while whereas than whether",
);

/// They start a clause, though with a capital they may be inside a name.
pub static OPENERS: Words = Words::new(
    "then thence also however therefore thus so yet since as now today yesterday tomorrow once perhaps
     maybe probably possibly apparently supposedly allegedly presumably hopefully actually sometimes
     usually finally next meanwhile similarly likewise moreover furthermore additionally clearly
     obviously surely certainly unfortunately originally formerly previously currently only even just
     suppose assume imagine say says note given let every each no some any all both either neither
     most many several this that these those his her its their it he she they we you there here
     from to in on at by of with without between behind beside beyond near towards toward after
     before during until according due exactly directly roughly slightly somewhere nowhere
     what why how does do did sadly luckily happily oddly truly really simply lastly firstly secondly
     thirdly mostly mainly partly hardly rarely lately plainly briefly naturally later earlier
     afterwards tonight still often always instead otherwise nevertheless anyway indeed hence
     another remember recall please ok okay yes oh hey",
);

/// They give an order, so alone before a direction they are no subject.
pub static ORDERS: Words = Words::new(
    "go walk head travel move drive sail ride run fly march turn face look proceed continue start
     begin beginning starting steer dig keep stay going heading facing far well way straight further
     farther draw put place mark plot locate set add find show build make create insert position
     plant leave drop spawn sketch take see look search wait meet stand sit stop land anchor",
);

/// A log leaves out their subject.
pub static PAST_VERBS: Words =
    Words::new("went ran saw found rode drove flew met took sank came got moved rowed made held");

/// Words that are no part of a name when they are in lower case.
pub static FUNCTION_WORDS: Words = Words::new(
    "about above across against ahead along alongside amid among apart around aside away below
     beneath besides despite down except for inside into like off onto opposite out outside over past
     per plus round through throughout till under underneath unlike up upon via versus within
     am be been being has have had having can cannot could may might must shall should will would
     lie lay sits sat stands stood lives seems appears looks remains used
     said think thinks thought believe believes claim claims told tells heard reckon reckons know knows
     again ago almost already always anyway anyhow approximately close closer else enough ever
     farther further hence indeed instead later earlier less more nearby nearer nearest closest
     often otherwise overall quite rather respectively seldom somehow somewhat soon still together too
     very well tonight nowadays upstream downstream upriver downriver uphill downhill inland offshore
     ashore overhead upstairs downstairs abroad afar alone right left straight etc ish proper",
);

/// They may join two parts of a name that both have capitals, as in Stow on the Wold.
pub static JOINTS: Words = Words::new(
    "of the by on upon in under over at next le la les de du des del della di da do dos das el al
     am an im auf der den ob bei van von zu zum sur sous en y e o' ap na",
);

/// They cannot end a name that has a joint, as in Bridge in Winter.
pub static OCCASIONS: Words = Words::new(
    "spring summer autumn fall winter dawn dusk noon midday midnight night day morning evening
     sunrise sunset tide monday tuesday wednesday thursday friday saturday sunday january february
     march april may june july august september october november december christmas easter
     course fact reality theory map figure foot year week month time season",
);

/// They cannot end a name of several words, even with a capital.
pub static AFTERTHOUGHTS: Words = Words::new(
    "too also again now today yesterday apparently probably possibly perhaps maybe however anyway",
);

/// "by Road" says how one gets there.
pub static WAYS_TO_TRAVEL: Words =
    Words::new("road sea air land rail car boat train bus bike ferry");

/// "the village of Ashby" is Ashby.
pub static KINDS_OF_PLACE: Words = Words::new("village town city hamlet borough parish settlement");

/// Adjectives that places often have, so that they cannot be a verb or the end of a name.
pub static QUALITIES: Words = Words::new(
    "old new great little big small large tiny upper lower inner outer middle high low long deep
     north south east west northern southern eastern western central main king queen royal holy st st. saint
     red green blue yellow black white grey gray dark ancient historic ruined abandoned hidden lost
     dry wishing stone market coastal rural quiet busy fishing mining seaside former",
);

/// A sentence that loses one of these may say the opposite, or far more.
pub static VITAL: Words = Words::new(
    "no not never neither nor none nothing or either if unless whether except only every each all
     some any many most several hardly barely scarcely rarely seldom isn't aren't wasn't cannot can't
     doesn't don't magnetic wrong false called named",
);

/// A sentence says much the same without these.
pub static SPARE: Words = Words::new(
    "slightly quite very rather somewhat fairly bit little a almost nearly still now currently
     actually always really clearly definitely certainly probably possibly perhaps maybe immediate
     right then simply",
);

/// They start a phrase that describes the name before it.
pub static PREPOSITIONS: Words =
    Words::new("in on at by with near beside behind across over under to from of");

pub static NUMBER_WORDS: Words = Words::new(
    "one two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty
     hundred thousand half few",
);

pub static UNITS: Words = Words::new(
    "m km mi nm nmi ft yd yds ch cm mm metre metres meter meters kilometre kilometres kilometer
     kilometers kms mile miles foot feet yard yards inch inches chain chains pole poles rod rods perch
     perches link links furlong furlongs league leagues cable cables pace paces step steps block blocks
     unit units square squares tile tiles hex hexes day days day's hour hours hour's minutes",
);

/// A full stop after one of these does not end a sentence.
pub static ABBREVIATIONS: Words =
    Words::new("st ste mt mts ft pt dr mr mrs ms no rd ave sq stn is capt gen gt lt deg approx");

/// Before a name they are part of it, even in lower case: "mount doom".
pub static TITLES: Words =
    Words::new("mount lake loch port fort cape castle saint camp point isle");

/// Common things on a map. Once a name has said what it names, only more of these can follow.
pub static NOUNS: Words = Words::new(
    "abbey academy airfield airport alley altar apartment arch area arena armoury armory assembly
     attic avenue bakery bank bar barn barracks base basin bath bay beach beacon bed bedroom bell
     belfry bench bend block board boat boathouse bog border boulder boundary box bridge brook building
     buoy bunker bush cabin cafe café cairn camp campsite campus canal canyon cape car castle
     cathedral cave cavern ceiling cellar cemetery center centre chair chamber channel chapel chest
     chimney church churchyard cinema circle citadel city clearing cliff clinic clock club coast college
     colony common complex copse corner corridor cottage country county court courtyard cove crag crater
     creek cross crossing crossroads crypt dam deck delta den department depot desert desk district
     ditch dock dome door drive dune dungeon dwelling edge embassy end entrance estate estuary exit
     factory falls farm farmhouse fence ferry field flag flagpole flat floor ford forest forge fort
     fortress fountain gallery garage garden gate gatehouse glacier glade gorge granary grave graveyard
     ground grove guild gully gym hall hamlet harbor harbour head headland headquarters heath
     hedge highway hill hold hole hollow home hospital hostel hotel house hut inlet inn island isle
     jetty junction jungle keep kingdom kitchen lab laboratory lagoon lair lake lamp land landing lane
     lawn library light lighthouse line lock lodge lookout lot mall manor marina mark marker market marsh
     mast maze meadow memorial mill mine monastery monument moor mosque mound mountain mouth museum nest
     oak oasis obelisk observatory office orchard outpost paddock palace park pass pasture path pavilion
     peak peg peninsula pier pile pillar pit pitch place plain plant plateau platform playground plaza
     plot point pond pool port portal post prison pub pump pyramid quarry quarter quay railway ranch range
     rapids ravine reef region reserve reservoir restaurant ridge ring river road rock room roundabout
     ruin sanctuary school sea settlement shaft shed shelter ship shop shore shrine sign signpost site
     slope smithy sofa spire spring square stable stadium stair staircase stall stand state station statue
     steeple step stone stop store stream street stump summit supermarket swamp table tank tarn tavern
     temple tent terminal terrace theater theatre throne tomb top tor tower town track trail tree triangle tunnel
     turret university valley vault villa village vineyard volcano wall warehouse watchtower waterfall
     well wharf wheel windmill window wing wood works workshop wreck yard zone zoo",
);

/// The words that a slip of the keyboard is corrected to.
pub static SPELLINGS: Words = Words::new(
    "north south east west northeast northwest southeast southwest above below left right bearing
     degrees between exactly directly roughly further located situated lies from than same place",
);

/// Relations that are no direction.
pub static VAGUE: Words = Words::new(
    "near nearby nearer beside behind front next adjacent opposite between inside within outside close
     closer across beyond around along upstream downstream uphill downhill borders bordered faces facing
     touches overlooks",
);

pub static DOUBTS: Words =
    Words::new("may might could should would probably possibly perhaps maybe if unless sometimes");

pub static ROUTE_WORDS: Words = Words::new(
    "thence walk walks walked go goes went turn turns turned travel travels travelled traveled sail
     sails sailed drive drives drove move moves moved proceed beginning",
);
