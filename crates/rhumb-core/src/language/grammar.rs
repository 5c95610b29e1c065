//! The grammar. A literal is a run of words, or a choice of such runs with bars between them.
//!
//! A name is whatever stands between the words that the grammar knows, and is examined later.

use peg::RuleResult;

use super::compass::CompassPoint;
use super::lexicon::{KINDS_OF_PLACE, QUALITIES, UNITS};
use super::quantity::Quantity;
use super::syntax::*;
use super::tokens::{Kind, Tokens};

pub use english::*;

peg::parser! { grammar english<'a>() for Tokens<'a> {
    /// It never fails, since peg would then parse the text again for an error that is not used.
    pub rule whole_utterance() -> Option<Utterance> = found:utterance()? [_]* { found }

    rule utterance() -> Utterance
        = question:question() "?|."* ![_] { question }
        / clause:(clause() / terse_clause()) "?" ![_] { Utterance::Whether(clause) }
        / all:sightings() full_stop() { Utterance::Statements(all) }
        / opening()? first:(inserted_clause() / clause() / terse_clause()) rest:further_clause()* full_stop() {
            Utterance::Statements([first].into_iter().chain(rest).collect())
        }

    /// Words that only tie a sentence to the one before.
    rule opening() -> ()
        = "clue|hint|fact|statement" number()? ":"
        / "and|also" ","? &boundary() !verb()
        / "finally|lastly|firstly|secondly|furthermore|moreover|additionally|in addition|similarly|likewise" ","

    rule full_stop() -> () = ".|!|;|,"? ![_]

    // Clauses

    rule clause() -> Clause
        // There is a mill north of Bridge
        = verb:("there" verb:verb() { verb } / "there's" { Verb::default() }) subject:name(<placing_after_name()>) placed:placed() { named(subject, Some(verb), placed.0, placed.1) }
        // Mill and Bridge are 5 km apart
        / subject:name(<"and" / plain_verb()>) "and" reference:name(<verb()>) verb:verb() placing:length_alone(<length()>) "apart|away from each other|from each other|from one another|of each other|of one another" straight()? &clause_end() { named(subject, Some(Verb { is_plural: false, ..verb }), placing, reference) }
        // Mill is north of Bridge
        / subject:subject() verb:verb() kind_of_place()? placed:placed() { named(subject, Some(verb), placed.0, placed.1) }
        // North of Bridge is Mill
        / placing:placing() reference:name(<inverted_verb()>) verb:inverted_verb() subject:last_name() { named(subject, Some(verb), placing, reference) }
        // The bearing of Mill from Bridge is 047°
        / the_bearing() pair:pair(<"is|was|=|:">) "is|was|=|:" placing:with_range(<lone(<bearing()>)>) &clause_end() { let [subject, reference] = pair; named(subject, Some(Verb::default()), placing, reference) }
        // From Bridge, the bearing of Mill is 047°
        / reference:viewpoint() the_bearing() "of|to" subject:subject() "is|was" placing:with_range(<lone(<bearing()>)>) &clause_end() { named(subject, Some(Verb::default()), placing, reference) }
        // From Bridge, Mill is to the north
        / reference:viewpoint() subject:subject() verb:verb() placing:with_range(<directions()>) &clause_end() { named(subject, Some(verb), placing, reference) }
        // Bridge has Mill to its north
        / reference:name(<"has">) "has" subject:name(<"to its">) "to its" placing:lone(<toward()>) &clause_end() { named(subject, Some(Verb::default()), placing, reference) }
        // Mill and Bridge are at the same place
        / subject:name(<"and">) "and" reference:subject() verb:verb() placing:lone(<same_place()>) &clause_end() { named(subject, Some(Verb { is_plural: false, ..verb }), placing, reference) }
        // The distance from Bridge to Mill is 5 km
        / the_distance() pair:measured_pair(<"is|was|=|:">) "is|was|=|:" placing:length_alone(<length() / bare_length()>) straight()? &clause_end() { let [subject, reference] = pair; named(subject, Some(Verb::default()), placing, reference) }

    /// From Boat, Church bears 010° and Mast bears 095°
    rule sightings() -> Vec<Clause>
        = reference:viewpoint() all:(sighting(&reference) **<2,1000> joint()) { all }
    rule sighting(reference: &Span) -> Clause
        = subject:subject() verb:verb() placing:with_range(<directions()>) { named(subject, Some(verb), placing, reference.clone()) }

    rule inserted_clause() -> Clause
        // Mill, a small village, is north of Bridge
        = subject:name(<",">) "," kind_of_place() verb:verb() placed:placed() { named(subject, Some(verb), placed.0, placed.1) }
        // Mill, which is north of Bridge, ...
        / subject:name(<",">) "," "which|who" verb:verb() placed:placed() &("," verb()) { named(subject, Some(verb), placed.0, placed.1) }

    /// Mill NE of Bridge
    rule terse_clause() -> Clause
        = subject:name(<plain_verb() / placing_after_name()>) placed:placed() { named(subject, None, placed.0, placed.1) }

    rule further_clause() -> Clause
        = relative() verb:verb() placed:placed() { Clause { subject: Subject::LastReference, verb: Some(verb), placing: placed.0, reference: placed.1 } }
        / is_contrast:joint() verb:verb()? placed:placed() { Clause { subject: Subject::Shared { is_contrast }, verb, placing: placed.0, reference: placed.1 } }
        / joint() clause:clause() { clause }

    /// A placing and its reference, which more of the placing may follow.
    rule placed() -> (Placing, Span)
        = placing:placing() reference:name(<plain_verb() / clause_end() / tail() {}>) tail:(tail() / &clause_end() { None }) {? placing.with(tail).map(|placing| (placing, reference)) }
    #[cache]
    rule tail() -> Option<Tail>
        = length:trailing_length() straight()? &clause_end() { Some(Tail::Length(length)) }
        / start:position!() direction:trailing_direction() end:position!() &clause_end() { Some(Tail::Direction(Alternative { span: start..end, direction, is_complete: true })) }
        / straight() &clause_end() { None }
    /// Not "to the north", which in "5 km from Derby to the north" says where Derby is.
    rule trailing_direction() -> Direction
        = (","? "and"? &"on|at|along" / "," "and"?) &("on|at|along"? "a|an|the"? "true|compass"? "bearing|azimuth") direction:angles() { direction }
        / ","? &("in the" point() "direction") direction:toward() { direction }
    rule straight() = ","? "as the crow flies|in a straight line"

    rule relative() = ","? "which|who" "in turn"?
    /// Whether it is a contrast.
    rule joint() -> bool = ","? "but|yet" { true } / (","? "and|while|whereas" / ",") "also"? { false }
    #[cache]
    rule clause_end() -> ()
        = "?" ![_] / full_stop()
        / relative() verb() placing()
        / joint() (verb()? placing() / subject() verb() placing())

    rule viewpoint() -> Span
        = "as seen|seen|viewed"? "from" name:(name:name(<",">) "," { name } / name(<lower_case() "the">)) { name }
    /// Ashby is "a small town" north of Derby.
    rule kind_of_place()
        = kind() ("and" "civil"? "parish")? ","? located()?
    rule kind() -> String
        = "a|an" [token if QUALITIES.has(&token.key)]*<0,3> token:[token if KINDS_OF_PLACE.has(&token.key) || token.key == "room"] { token.key.clone() }
    /// What the sentence says that its subject is.
    pub rule described_kind() -> String = [_] (!((verb() {} / ",") kind()) [_])* (verb() {} / ",") kind:kind() [_]* { kind }
    rule the_bearing() = "the"? "true|compass|three - figure|three figure"? "bearing|azimuth"

    rule the_distance() = "the"? "straight - line|straight line|direct|shortest"? "distance|range"
    rule measured_pair<T>(end: rule<T>) -> [Span; 2]
        = pair(<end()>) / "between" target:name(<"and">) "and" reference:name(<end()>) { [target, reference] }

    /// The target and the reference: "of Mill from Bridge", "from Bridge to Mill".
    rule pair<T>(end: rule<T>) -> [Span; 2]
        = "of|to" target:name(<seen_from()>) seen_from() reference:name(<end()>) { [target, reference] }
        / "from" reference:name(<"to">) "to" target:name(<end()>) { [target, reference] }

    // Questions

    rule question() -> Utterance
        = ("where" / "in"? "which|what" "direction|way") "is|does|can|could|must" pair:asked_pair() { Utterance::Where(pair) }
        / ("how far" "away"? ("and" "in"? "which|what" "direction")? / "in"? "which|what" "direction and how far") "is|can|could|must" pair:asked_pair() { Utterance::Where(pair) }
        / "how far apart" "are|can|could|must" target:name(<"and">) "and" reference:name(<"be"? question_end()>) "be"? { Utterance::Where([target, reference]) }
        / "what is|what's" the_distance() pair:measured_pair(<question_end()>) { Utterance::Where(pair) }
        / "where" "can|could|might|must" point:name(<"be" "?|."* ![_]>) "be" { Utterance::Locate(point) }
        / "where's" pair:asked_pair() { Utterance::Where(pair) }
        / ("what is|what's") "the" "direction|bearing|position" pair:pair(<question_end()>) { Utterance::Where(pair) }
        / "is" subject:name(<located()? placing()>) located()? placing:placing() reference:name(<question_end()>) { Utterance::Whether(named(subject, None, placing, reference)) }
        / "must|can|could|may|might|does" subject:name(<"be|lie">) "be|lie" placing:placing() reference:name(<question_end()>) { Utterance::Whether(named(subject, Some(Verb::default()), placing, reference)) }

    rule asked_pair() -> [Span; 2]
        = target:name(<asked_from()>) asked_from() reference:name(<question_end()>) { [target, reference] }
    rule asked_from() -> () = "be|lie"? located()? "away"? seen_from()
    rule question_end() -> () = "?|."+ ![_]

    // Names

    rule name<T>(end: rule<T>) -> Span
        = start:position!() boundary() [_] (!(boundary() end()) [_])*<0,60> finish:position!() { start..finish }
    rule subject() -> Span = name(<plain_verb() / !capital_of_name() verb() (kind_of_place()? directions()) {}>)
    /// In "a well north of", "well" is the name's.
    rule placing_after_name() -> () = !"well|way" placing()
    /// As in "Taxi Stand north of", where the other words show that "Stand" is no verb.
    rule capital_of_name() = !lower_case() !"is|are|was|were|lies" [_] lower_case()
    rule last_name() -> Span = name:name(<plain_verb() / clause_end()>) &clause_end() { name }
    rule boundary() = #{|tokens, at| check(tokens.is_boundary(at), at)}
    rule lower_case() = #{|tokens, at| check(tokens.is_lower_case(at), at)}

    // Verbs

    /// One that is never part of a name.
    rule plain_verb() -> () = lower_case() "is|are|was|were|lies|isn't|aren't"
    rule inverted_verb() -> Verb = ","? "there"? (lower_case() / &"is|are|lies") verb:verb() !verb() { verb }

    #[cache]
    rule verb() -> Verb = "also"? verb:bare_verb() "also|both|all"? located()? { verb }
    rule bare_verb() -> Verb
        = "is|was|must be|must lie|can be found|lies|lay|sits|sat|stands|stood|rests|rises|looms|nestles|lives|bears|bore" is_negated:("not" &located())? { Verb { is_plural: false, is_negated: is_negated.is_some() } }
        / "are|were|lie|sit|stand|live" { Verb { is_plural: true, is_negated: false } }
        / "isn't|wasn't|cannot be|can't be|must not be|does not lie|doesn't lie" { Verb { is_plural: false, is_negated: true } }
        / "aren't|weren't" { Verb { is_plural: true, is_negated: true } }
    rule located()
        = "located|situated|positioned|placed|sited|set|built|buried|hidden|found|to be found|seen|sighted|lying|sitting|standing|seated|anchored|moored|parked" !"from"

    pub rule has_verb() = (!(boundary() verb() boundary()) [_])* verb() [_]*
    /// Where the first verb ends.
    pub rule after_verb() -> usize = [_] (!(boundary() verb() boundary()) [_])* verb() at:position!() [_]* { at }

    // What stands between the verb and the reference

    #[cache]
    rule placing() -> Placing
        = placing:directions() {? placing.alternatives.last().is_some_and(|last| last.is_complete).then_some(placing).ok_or("of") }

    pub rule directions() -> Placing
        = start:position!() "neither" alternatives:(alternative() **<2,1001> (","? "nor")) end:position!() { Placing { span: start..end, is_negated: true, length: None, alternatives } }
        / start:position!() "not|anywhere but|anywhere except" alternatives:alternatives() end:position!() { Placing { span: start..end, is_negated: true, length: None, alternatives } }
        / measured()
        / start:position!() vague_distance()? alternatives:alternatives() end:position!() { Placing { span: start..end, is_negated: false, length: None, alternatives } }

    #[cache]
    rule measured() -> Placing
        // 3 km away and not north of
        = start:position!() length:led_length() away() ","? "and" !length() placing:directions() {? placing.length.is_none().then(|| Placing { span: start..placing.span.end, length: Some(Extent { stands_apart: true, ..*length }.into()), ..placing }).ok_or("one length") }
        // 3 km north of; 4 nmi, on a bearing of 047° from
        / start:position!() length:led_length() (away() ","? / ","? "and"? &angles())? alternatives:alternatives() end:position!() { Placing { span: start..end, is_negated: false, length: Some(length), alternatives } }
        // 3 km from; within 3 km of
        / start:position!() length:led_length() away()? (&"from" / &"of" after_within(&length)) [_] end:position!() { Placing::of_length(start..end, length, true) }
        / start:position!() "not" length:led_length() away()? (&"from" / &"of" after_within(&length)) [_] end:position!() { Placing { is_negated: true, ..Placing::of_length(start..end, length, true) } }
        / start:position!() length:led_length() away() end:position!() { Placing::of_length(start..end, length, false) }
        // on a bearing of 047° and 4 nmi from
        / start:position!() direction:angles() middle:position!() ","? "and"? length:led_length() away()? "from" end:position!() {
            let only = Alternative { span: start..middle, direction, is_complete: true };
            Placing { span: start..end, is_negated: false, length: Some(length), alternatives: vec![only] }
        }
    rule away() = "away|distant|off"
    rule after_within(length: &Extent) = #{|tokens, at| check(tokens.key(length.span.start) == "within", at)}

    /// Where no reference follows: "bears 047°, 4 nmi".
    rule with_range(placing: rule<Placing>) -> Placing
        = placing:placing() length:(length:(trailing_length() / length()) away()? &(clause_end() / joint() {}) { Tail::Length(length) })? {? placing.with(length) }
    rule length_alone(length: rule<Box<Extent>>) -> Placing
        = length:length() { Placing::of_length(length.span.clone(), length, true) }

    rule vague_distance()
        = "just|immediately|far away|far off|far|well|way|somewhere|off|away" / "a|some" "little|short|long|good"? "way|distance"

    /// "a, b or c". Commas alone make no list.
    rule alternatives() -> Vec<Alternative>
        = "either"? first:alternative() rest:(is_or:separator() next:alternative() { (is_or, next) })*<1,1000> {?
            let ends_with_or = rest.last().is_some_and(|&(is_or, _)| is_or);
            let all = [first].into_iter().chain(rest.into_iter().map(|(_, next)| next));
            ends_with_or.then(|| all.collect()).ok_or("or")
        }
        / only:alternative() { vec![only] }
    rule separator() -> bool = (","? "or" / "/") { true } / "," { false }

    rule lone(direction: rule<Direction>) -> Placing
        = start:position!() direction:direction() end:position!() {
            let only = Alternative { span: start..end, direction, is_complete: true };
            Placing { span: start..end, is_negated: false, length: None, alternatives: vec![only] }
        }

    #[cache]
    rule alternative() -> Alternative
        = completed(<same_place()>, <"as">)
        / completed(<"anywhere" { Direction::Anywhere } / "nowhere" { Direction::Nowhere }>, <seen_from()>)
        / completed(<further()>, <"than">)
        / completed(<angles() / between() / both() / toward()>, <"of" / seen_from() / after_above_or_below()>)

    rule completed(direction: rule<Direction>, preposition: rule<()>) -> Alternative
        = start:position!() direction:direction() end:position!() found:preposition()? { Alternative { span: start..end, direction, is_complete: found.is_some() } }
    rule seen_from() -> () = ","? "as seen from|as viewed from|when seen from|seen from|viewed from" / "from|relative to|with respect to|in relation to"
    rule after_above_or_below() -> () = #{|tokens, at| check(matches!(tokens.key(at - 1), "above" | "below"), at)}

    // Directions in words

    rule same_place() -> Direction = "at|in|on" "exactly"? "the same" "place|spot|point|position|location" { Direction::Same }

    rule further() -> Direction
        = further_word() first:side() "and" further_word()? second:side() { Direction::Both([first, second]) }
        / further_word() point:side() { Direction::Further(point) }
    rule further_word() = "further|farther|more"

    rule between() -> Direction = "between" first:point() "and" second:point() { Direction::Between([first, second]) }
    rule both() -> Direction = "both"? first:side() "of"? "and" second:side() { Direction::Both([first, second]) }
    rule side() -> CompassPoint = direction:toward() {? match direction { Direction::Toward(None, point) if point.is_cardinal() => Ok(point), _ => Err("a side") } }

    rule toward() -> Direction
        = precision:precision()? "in the" point:point() "direction" { Direction::Toward(precision, point) }
        / precision:precision()? "to the|towards the|toward the"? inner:precision()? point:point() {? one_of(precision, inner).map(|precision| Direction::Toward(precision, point)) }
        / precision:precision()? "to the|on the|at the"? point:page_side() "- hand side|hand side|side"? { Direction::Toward(precision, point) }
        / precision:(precision() / "right" { Precision::Exact })? point:("above" { CompassPoint::NORTH } / "below" { CompassPoint::SOUTH }) { Direction::Toward(precision, point) }

    #[cache]
    rule precision() -> Precision
        = "exactly due|due|exactly|directly|straight|precisely|dead" { Precision::Exact }
        / "roughly|approximately|approx .|approx|about|more or less|generally" { Precision::Rough }

    #[cache]
    rule point() -> CompassPoint
        = #{|tokens, at| CompassPoint::read(tokens, at).map_or(RuleResult::Failed, |(point, end)| RuleResult::Matched(end, point))}
    rule cardinal() -> CompassPoint = point:point() {? Some(point).filter(|point| point.is_cardinal()).ok_or("a cardinal point") }

    rule page_side() -> CompassPoint
        = row:("upper|top" { CompassPoint::NORTH } / "lower|bottom" { CompassPoint::SOUTH }) "-"? column:left_or_right() {? row.between(column).ok_or("a corner") }
        / left_or_right()
    rule left_or_right() -> CompassPoint = "left" { CompassPoint::WEST } / "right" !"above|below" { CompassPoint::EAST }

    // Directions in degrees

    rule angles() -> Direction
        = is_bearing:("on any bearing" { true } / "in any direction" { false }) "but|except" gap:degrees() { in_degrees(is_bearing, Angles::AllBut(gap)) }
        / "on|at|along"? "a|an|the"? "true|compass"? "bearing|bearings|azimuth" "of|:"? direction:bearing() { direction }
        / after_bears() direction:bearing() { direction }
        / "at an angle of|at|in|on"? angles:range(<marked_degrees()>) is_true:true_north()? { in_degrees(is_true.is_some(), angles) }
    rule after_bears() = #{|tokens, at| check(matches!(tokens.key(at.wrapping_sub(1)), "bears" | "bore"), at)}

    rule bearing() -> Direction = angles:range(<degrees()>) true_north()? { in_degrees(true, angles) }
    rule true_north() -> () = "true|t"

    /// Without the word "bearing", a number alone is not enough: `last` must have a degree mark.
    rule range(last: rule<Degrees>) -> Angles
        = is_closed_start:("[" { true } / "(" { false }) start:degrees() "," end:degrees() is_closed_end:("]" { true } / ")" { false }) { Angles::Interval([(start, is_closed_start), (end, is_closed_end)]) }
        / "between" start:degrees() "and" end:last() { Angles::Between([start, end]) }
        / precision:precision()? heading:turned() tolerance:tolerance()? { Angles::One { precision, heading, tolerance } }
        / start:degrees() "to|-" end:last() { Angles::Between([start, end]) }
        / precision:precision()? &(last() {} / degrees() "±" last()) degrees:degrees() true_north()? tolerance:tolerance() { Angles::One { precision, heading: Heading::Plain(degrees), tolerance: Some(tolerance) } }
        / precision:precision()? degrees:last() { Angles::One { precision, heading: Heading::Plain(degrees), tolerance: None } }
        / point:point() tolerance:tolerance() { Angles::One { precision: None, heading: Heading::Point(point), tolerance: Some(tolerance) } }

    rule turned() -> Heading
        = from:cardinal() degrees:degrees() toward:cardinal() { Heading::Turned { from, degrees, toward } }
        / degrees:marked_degrees() toward:cardinal() "of" "due"? from:cardinal() { Heading::Turned { from, degrees, toward } }

    rule tolerance() -> Degrees
        = "(" tolerance:tolerance_alone() ")" { tolerance }
        / "," tolerance:tolerance_alone() ("," &"from")? { tolerance }
        / tolerance_alone()
    rule tolerance_alone() -> Degrees
        = "±|plus or minus|give or take" tolerance:(minutes:number() minute_mark() {? Degrees::of("0").and_then(|zero| zero.with_sixtieths(minutes, 60)).ok_or("minutes") } / degrees()) { tolerance }

    pub rule degrees() -> Degrees = marked_degrees() / number()
    #[cache]
    rule marked_degrees() -> Degrees
        = factor:number()? "pi" divisor:("/" divisor:number() { divisor })? {? Degrees::of_pi(factor, divisor).ok_or("a divisor") }
        / whole:number() degree_mark() minutes:number() minute_mark() seconds:number() second_mark() {? whole.with_sixtieths(minutes, 60).and_then(|own| own.with_sixtieths(seconds, 3600)).ok_or("seconds") }
        / whole:number() degree_mark() minutes:number() minute_mark() {? whole.with_sixtieths(minutes, 60).ok_or("minutes") }
        / whole:number() degree_mark() { whole }
    rule degree_mark() = "°|degrees|degree|deg"
    rule minute_mark() = "'|minutes|minute|min"
    rule second_mark() = "\"|' '|seconds|second|sec"
    #[cache]
    rule number() -> Degrees = token:[token if token.kind == Kind::Number] {? Degrees::of(&token.key).ok_or("fewer digits") }

    /// What follows `bearing:` in the notation.
    pub rule bearing_notation() -> (Heading, Option<Degrees>)
        = heading:(turned() / degrees:degrees() { Heading::Plain(degrees) } / point:point() { Heading::Point(point) }) tolerance:tolerance_alone()? { (heading, tolerance) }

    // Lengths

    #[cache]
    rule length() -> Box<Extent>
        = start:position!() stretch:stretch() conversion:("(" conversion:stretch() ")" { conversion })? end:position!() { Extent { span: start..end, stretch, conversion, stands_apart: false }.into() }
    rule bare_length() -> Box<Extent>
        = precision:length_precision()? &number() amount:amount() !degree_mark() { Extent { span: amount.span.clone(), stretch: Stretch::One(precision, amount), conversion: None, stands_apart: false }.into() }
    rule led_length() -> Box<Extent> = ("at"? distance_of() / "at" !"least|most" / "just|only" !"over|under")? length:length() { length }
    rule distance_of() = "a|the|its"? "distance|range|distant" "of|is|was|:"?
    rule trailing_length() -> Box<Extent>
        = "(" length:led_length() away()? ")" { length }
        / (","? "and" / "," / lower_case() &("at" / distance_of())) length:led_length() away()? { length }
        / ","? "and"? lower_case() "at"? distance_of() length:bare_length() { length }
        / lower_case() "by" length:length() { length }

    rule stretch() -> Stretch
        = at_least() near:amount() ","? "and|but" at_most() far:with_unit() { Stretch::Between { is_rough: false, edges: [near, far] } }
        / at_least() near:with_unit() { Stretch::AtLeast(near) }
        / at_most() far:with_unit() { Stretch::AtMost(far) }
        / ("nearly|almost|barely|just over|just under|well over|well under|a little over|a little under" / (at_least() / at_most()) about()) with_unit() { Stretch::Vague }
        / is_rough:about()? "between" near:amount() "and" far:with_unit() { Stretch::Between { is_rough: is_rough.is_some(), edges: [near, far] } }
        / is_rough:about()? near:amount() "to|-" far:with_unit() { Stretch::Between { is_rough: is_rough.is_some(), edges: [near, far] } }
        / about()? amount() "or" with_unit() { Stretch::Vague }
        / length_precision()? middle:amount() give_or_take() tolerance:with_unit() { Stretch::Around([middle, tolerance]) }
        / length_precision()? middle:with_unit() tolerance:("(" give_or_take() own:amount() ")" { own } / "," give_or_take() own:amount() ","? { own } / give_or_take() own:amount() !degree_mark() { own }) { Stretch::Around([middle, tolerance]) }
        / near:with_unit() "or more" { Stretch::AtLeast(near) }
        / far:with_unit() "or less" { Stretch::AtMost(far) }
        / only:with_unit() "or so" { Stretch::One(Some(Precision::Rough), only) }
        / precision:length_precision()? only:with_unit() { Stretch::One(precision, only) }
    rule at_least() = "at least|more than|further than|farther than|over|no less than|not less than|no closer than|no nearer than"
    rule at_most() = "at most|less than|closer than|nearer than|under|within|up to|no more than|not more than|no further than|no farther than"
    rule about() -> () = "about|roughly|approximately|approx .|approx|around|some|circa|~"
    rule give_or_take() = "±|plus or minus|give or take"
    rule length_precision() -> Precision = about() { Precision::Rough } / "exactly|precisely" { Precision::Exact }

    rule with_unit() -> Amount = amount:amount() {? amount.unit.is_some().then_some(amount).ok_or("a unit") }
    #[cache]
    rule amount() -> Amount
        = start:position!() quantity:quantity() unit:unit()? more:(after_unit() "and" &"a" more:fraction() !unit() { more })? end:position!() {
            let quantity = quantity.map(|own| more.into_iter().fold(own, Quantity::plus));
            Amount { span: start..end, quantity, unit }
        }
    rule quantity() -> Result<Quantity, &'static str>
        = #{|tokens, at| Quantity::read(tokens, at).map_or(RuleResult::Failed, |(found, end)| RuleResult::Matched(end, found))}
    rule fraction() -> Quantity
        = #{|tokens, at| Quantity::fraction(tokens, at).map_or(RuleResult::Failed, |(found, end)| RuleResult::Matched(end, found))}
    rule unit() -> Span
        = (glued() "-")? start:position!() "nautical|statute|sea"? word:[token if UNITS.has(&token.key)] end:position!() ("." &[_] is_short(&word.key))? { start..end }
    rule glued() = &[token if token.is_glued]
    rule is_short(word: &str) = #{|_, at| check(word.len() <= 3, at)}
    rule after_unit() = #{|tokens, at| check(UNITS.has(tokens.key(at - 1)), at)}

    /// Each length in the text.
    pub rule lengths() -> Vec<Extent> = all:(boundary() length:length() { Some(*length) } / [_] { None })* { all.into_iter().flatten().collect() }
}}

fn check(holds: bool, position: usize) -> RuleResult<()> {
    if holds { RuleResult::Matched(position, ()) } else { RuleResult::Failed }
}

fn named(subject: Span, verb: Option<Verb>, placing: Placing, reference: Span) -> Clause {
    Clause { subject: Subject::Named(subject), verb, placing, reference }
}

fn in_degrees(is_bearing: bool, angles: Angles) -> Direction {
    Direction::Angles { is_bearing, angles: angles.into() }
}

fn one_of<T>(first: Option<T>, second: Option<T>) -> Result<Option<T>, &'static str> {
    if first.is_some() && second.is_some() { Err("just one") } else { Ok(first.or(second)) }
}
