//! Finds the possible cells of each pair that the steps mention, and checks steps against them.

use dashu_ratio::RBig;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::cells::{Cells, Cuts, is_subset, ordered};
use crate::trigonometry::Trigonometry;
use crate::{Fault, HalfPlane, Literal, Log, Network, Pair, Row, Statement, Step};

/// What is said about one pair.
struct Mention<'a> {
    pair: Pair,
    first_step: usize,
    angles: FxHashSet<&'a RBig>,
    variables: Vec<usize>,
    statements: Vec<&'a Statement>,
}

/// The cells of a log whose indices and angles are all in range, and whose turn is justified.
pub struct Survey<'a> {
    variables: &'a [HalfPlane],
    /// The cuts and possible cells of each ordered pair.
    pairs: FxHashMap<Pair, (Cuts, Cells)>,
    /// For each variable in use, the cells in which it is false and those in which it is true.
    values: Vec<[Cells; 2]>,
}

impl<'a> Survey<'a> {
    pub fn new(
        network: &Network,
        log: &'a Log,
        trigonometry: &mut Trigonometry,
    ) -> Result<Self, Fault> {
        let mut pairs = FxHashMap::default();
        let mut values = vec![[Cells::ZERO; 2]; log.variables.len()];
        let mut pivot = None;
        for Mention { pair, first_step: step, angles, variables, statements } in
            mentions(network, log)?
        {
            let cuts = Cuts::new(angles.into_iter());
            let mut possible = cuts.all();
            for statement in statements {
                possible &= cuts.of_statement(statement);
            }
            if let Some(offset) = fixed_offset(network, pair) {
                possible &= cuts
                    .of_offset(&offset, trigonometry)
                    .ok_or(Fault::PinsTooNearEdge { step, pair })?;
            }
            if log.is_turned {
                for point in pair {
                    if network.pins[point]
                        .as_ref()
                        .is_some_and(|pin| pin != *pivot.get_or_insert(pin))
                    {
                        return Err(Fault::TurnMovesPin { step, point });
                    }
                }
                let rays = &possible & cuts.rays();
                if !is_subset(&(&rays << 1), &possible) {
                    return Err(Fault::TurnLeavesArc { step, pair });
                }
                possible ^= rays;
            }
            for variable in variables {
                let cells = cuts.of_half_plane(&log.variables[variable]);
                values[variable] = [cuts.all() ^ &cells, cells];
            }
            pairs.insert(pair, (cuts, possible));
        }
        Ok(Self { variables: &log.variables, pairs, values })
    }

    pub fn check_input(&self, step: usize, pair: Pair, clause: &[Literal]) -> Result<(), Fault> {
        let pair = ordered(pair);
        if let Some(other) = clause.iter().find(|literal| self.pair_of(literal) != pair) {
            return Err(Fault::OtherPair { step, variable: other.variable });
        }
        let counterexamples = self.where_false(clause);
        let counterexamples = counterexamples.get(&pair).unwrap_or(&self.pairs[&pair].1);
        if counterexamples.is_zero() { Ok(()) } else { Err(Fault::FalseInput { step }) }
    }

    pub fn check_rows(&self, step: usize, clause: &[Literal], rows: &[Row]) -> Result<(), Fault> {
        let assumed = self.where_false(clause);
        for (row, Row { half_plane, .. }) in rows.iter().enumerate() {
            let pair = ordered(half_plane.pair);
            let (cuts, possible) = &self.pairs[&pair];
            if !is_subset(assumed.get(&pair).unwrap_or(possible), &cuts.of_half_plane(half_plane)) {
                return Err(Fault::FalseRow { step, row });
            }
        }
        Ok(())
    }

    /// For each pair in a clause, the possible cells in which all its literals are false.
    fn where_false(&self, clause: &[Literal]) -> FxHashMap<Pair, Cells> {
        let mut remaining = FxHashMap::default();
        for literal in clause {
            let pair = self.pair_of(literal);
            let cells = remaining.entry(pair).or_insert_with(|| self.pairs[&pair].1.clone());
            *cells &= &self.values[literal.variable][usize::from(!literal.value)];
        }
        remaining
    }

    fn pair_of(&self, literal: &Literal) -> Pair {
        ordered(self.variables[literal.variable].pair)
    }
}

/// The offset of a point from itself, or of one pin from another.
pub fn fixed_offset(network: &Network, [target, reference]: Pair) -> Option<[RBig; 2]> {
    if target == reference {
        return Some([RBig::ZERO; 2]);
    }
    let (target, reference) = (network.pins[target].as_ref()?, network.pins[reference].as_ref()?);
    Some([0, 1].map(|axis| &target[axis] - &reference[axis]))
}

/// The pairs that the steps mention, earliest first. This is where every range is checked.
fn mentions<'a>(network: &'a Network, log: &'a Log) -> Result<Vec<Mention<'a>>, Fault> {
    let is_half_plane = |half_plane: &HalfPlane| network.admits_half_plane(half_plane);
    if let Some(variable) = log.variables.iter().position(|half_plane| !is_half_plane(half_plane)) {
        return Err(Fault::BadVariable { variable });
    }

    let mut mentions = FxHashMap::default();
    let mut is_seen = vec![false; log.variables.len()];
    for (step, content) in log.steps.iter().enumerate() {
        let mut note = |pair: Pair, angle: Option<&'a RBig>, variable: Option<usize>| {
            let pair = ordered(pair);
            let mention = mentions.entry(pair).or_insert_with(|| Mention {
                pair,
                first_step: step,
                angles: FxHashSet::default(),
                variables: Vec::new(),
                statements: Vec::new(),
            });
            mention.angles.extend(angle);
            mention.variables.extend(variable);
        };
        for &Literal { variable, .. } in content.clause() {
            let half_plane = log.variables.get(variable).ok_or(Fault::BadStep { step })?;
            if !is_seen[variable] {
                is_seen[variable] = true;
                note(half_plane.pair, Some(&half_plane.edge), Some(variable));
            }
        }
        match content {
            Step::Input { pair, .. } if network.admits_pair(*pair) => note(*pair, None, None),
            Step::Lemma { rows, .. } if rows.iter().all(|row| is_half_plane(&row.half_plane)) => {
                for Row { half_plane, .. } in rows {
                    note(half_plane.pair, Some(&half_plane.edge), None);
                }
            }
            Step::Learnt { .. } => {}
            Step::Input { .. } | Step::Lemma { .. } => return Err(Fault::BadStep { step }),
        }
    }

    for (index, statement) in network.statements.iter().enumerate() {
        if !network.admits_statement(statement) {
            return Err(Fault::BadStatement { statement: index });
        }
        if let Some(mention) = mentions.get_mut(&ordered(statement.pair)) {
            mention.angles.extend(statement.edges());
            mention.statements.push(statement);
        }
    }
    let mut mentions: Vec<_> = mentions.into_values().collect();
    mentions.sort_by_key(|mention| (mention.first_step, mention.pair));
    Ok(mentions)
}
