import { setOf } from './Word.ts';

/** Grammar, and words so vague that they are part of no term. */
export const STOP_WORDS = setOf(`
  a about above according across after again against ago all almost along already also although always am among an and
  another any anybody anyone anything anyway anywhere are around as at away be because been before behind being below
  besides between beyond both but by can cannot could did do does doing done down during each eg either else enough
  etc even ever every everybody everyone everything except few fewer for from further had has have having he hello hence
  her here hi him his how however i ie if in inside instead into is it its itself just least less let like many may maybe
  me might more most much must my myself neither never no nobody none nor not nothing now of off often oh ok okay on once
  one only onto oops or other otherwise our out outside over own per please prev quite rather same several shall she
  should since so some somebody someone something sometimes soon sorry still such than thank thanks that the their them
  themselves then there therefore these they this those though through throughout thus to together too toward towards
  under unless unlike until up upon us versus very via vs was we welcome well were what whatever when whenever where
  whereas whether which while who whom whose why will with within without would yes yet you your yourself
  two three four five six seven eight nine ten zero hundred thousand million first second third last next previous
  able actual additional alternative appropriate arbitrary available bad basic best better big certain complete correct
  corresponding current desired different easy entire equivalent exact existing extra failed false final following given
  good great important incorrect individual initial invalid large larger later latest likely little main maximum max min
  minimum missing multiple necessary new newer normal numerous old older optional original overall particular possible
  prior proper ready real recent related relevant remaining required respective selected separate similar simple small
  smaller special specific specified successful suitable sure total true typical unable unavailable underlying
  unexpected unknown unsaved untitled useful usual valid various whole wrong enabled disabled chosen associated provided
  supported unsupported allowed expected affected preferred recommended miscellaneous
  addition amount appendix aspect bit case chapter consequence detail example fact figure instance kind lot manner
  matter note overview introduction paragraph part purpose reason section sense situation stuff thing way
  today tomorrow yesterday morning afternoon evening night millisecond minute hour day week month year daily weekly
  monthly yearly hourly monday tuesday wednesday thursday friday saturday sunday january february march april june july
  august september october november december jan feb mar apr jun jul aug sep sept oct nov dec mon tue wed thu fri sat
  alt cmd ctrl esc ms sec hr pm px kb mb gb tb ii iii iv vi vii viii
  add allow apply ask become begin cancel choose click come confirm consider contain continue create delete describe
  disable dismiss edit enable ensure enter find get give go hide include keep know learn look make manage mean need
  provide put remove require retry save say see seem select send show specify take tap tell try use wait want
`);

/** They say what there is of a thing, and leave it the term: "invoice list", "printer settings". */
export const FILLERS = setOf(`
  ability action approach area availability behavior behaviour button capability change choice config configuration
  consideration content count creation data date default definition deletion description dialog documentation duration
  error facility failure feature field form functionality height icon id info information issue item label length limit
  list location menu message name number option order page percentage position preference problem property
  requirement result screen selection setting setup size start end state status step success summary support tab text
  time title update usage value version warning width
`);

/** What any interface or manual says. Each can be part of a term: "access token", "time zone". */
export const GENERIC_WORDS = setOf(`
  access account address admin advantage agreement alternative answer app appearance application argument article
  attempt attention author auto average back background base beginning benefit blog body bottom box browser bug call care
  category cause center centre chance character check city clear clipboard close code collapse color colour combination
  command comment community company comparison component computer concept condition confirmation connection contact
  context control convention copy copyright cost country course custom decision demo design desktop developer
  development device difference direction directory discard discussion display doc document download drag drop e-mail
  effect effort element email entry environment everything exception exit expand experience explanation export faq
  file filename filter finish fix flag folder format future general group guide hand head help high hint history
  home idea image impact implementation import improvement input install installation interest interface internet key
  language layout leave left letter level life light dark line link load loading log login logout long look low mail
  management manual mark match meaning mechanism medium method middle mistake mode modification moment move name news
  notice notification object occurrence open operation organization output overhead password paste path pause people
  percent performance period person phone picture piece place play point possibility power practice presence press preview
  process product program progress question range rate read reader reading reference refresh reload rename replace
  request reset resource response rest restart restore restriction resume return right run scenario search sentence
  series service set share short side sign site software solution sort source space speed standard stop string structure
  style subject submit switch symbol syntax system technique term test theme tip toggle tool top topic trouble turn
  tutorial type undo redo unit upload url user username variant variety video view web website window word work world
  write writing black blue gray green grey orange pink purple red violet white yellow
  active automatic common direct empty external free full global internal local manual single advanced
  avatar backspace escape font shift accuracy assumption circumstance complexity effectiveness importance lack limitation majority notation portion
  principle quality rule subset suggestion understanding
`);
