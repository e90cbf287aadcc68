# The lists of ../en/words.yaml, which explains them, for German.

stop: >
  ab, aber, alle, allem, allen, aller, alles, als, also, am, an, andere, anderen, anders, auch, auf, aus, bei, beim,
  bekomm, bekomme, bekommen, bekommt, bevor, bin, bis, bisschen, bitte, bloss, brauche, da, dabei, dadurch, dafuer,
  dagegen, daher, damit, danke, dann, daran, darauf, darf, darueber, darum, das, dass, davon, dazu, dein, deine, dem,
  den, denk, denke, denn, der, deren, des, deshalb, deswegen, dich, die, dies, diese, diesem, diesen, dieser, dieses,
  dir, doch, dort, dran, drauf, drin, du, duerfen, durch, eben, echt, eh, eigentlich, ein, eine, einem, einen, einer,
  eines, einfach, einmal, er, erklaer, erklaeren, es, etwa, etwas, euch, eventuell, fuer, fuers, ganz, gar, gegen,
  geht, gerade, gern, gerne, gibt, glaub, glaube, hab, habe, haben, habs, haette, hallo, hat, hatte, hatten, hier,
  hilfe, ich, ihm, ihn, ihnen, ihr, ihre, ihrem, ihren, ihrer, im, immer, in, ins, irgendein, irgendeine, irgendwas,
  irgendwie, irgendwo, ist, ja, jede, jedem, jeden, jeder, jedes, jemand, jetzt, kann, kannst, kaum, kein, keine,
  keinem, keinen, keiner, koennen, koennt, koennte, komplett, konnte, krieg, kriege, kriegen, kriegt, lauter, leider,
  los, mach, mache, machen, macht, mal, man, mehr, mein, meine, meinem, meinen, meiner, meines, mich, mir, mit,
  moechte, moechten, muessen, muesste, muss, musste, nach, nachdem, naemlich, nehm, nehme, nen, nicht, nichts, nix,
  noch, nun, nur, ob, obwohl, oder, ohne, paar, sagen, sagt, scheint, schon, sehr, sein, seine, seinem, seinen,
  seiner, seit, sich, sie, sieht, sind, so, sobald, sogar, solche, soll, sollen, sollte, sollten, sondern, sonst, sowas,
  sowie, trotzdem, tun, ueber, ueberhaupt, um, und, uns, unser, unsere, unserem, unseren, unserer, viel, vielleicht,
  vom, von, vor, waehrend, waere, wahrscheinlich, wann, war, waren, warum, was, weil, welche, welchem, welchen,
  welcher, welches, wenn, wenns, wer, werde, werden, weshalb, wie, wieder, wieso, wieviel, will, wir, wird, wirklich,
  wo, wohl, wollen, wollte, woran, worden, wuerde, wurde, wurden, ziemlich, zu, zum, zur, zwar

everyday_names: orange, orangen, box, boxen, rande, randen, wein, weinen, dost, sage, piper, hosta, feige, rauke
possessives: mein, meine, meinem, meinen, meiner, meines, unser, unsere, unserem, unseren, unserer
not_plants: >
  chlorose, chlorosen, nekrose, nekrosen, gürtelrose, wundrose, arthrose, blumenzwiebel, blumenzwiebeln, monster, säge,
  sägeblatt, beet, beete, beets, beeten, hebe, urticae, sphagnum, giftbeere, giftbeeren, bananenwasser, kartoffelwasser
qualifiers: cherry
made_of_plant: öl, saft, essig, schale, schalen, suppe, soße, kuchen
before_whole_name: >
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, ne, mein, meine, meinem, meinen, meiner, unser,
  unsere, unserem, unseren, unserer, diese, dieser, dieses, ist, sind, war, ob, und, oder, sowie, aber, auch, denn, von,
  vom, an, am, in, mit, bei, beim, für, wie, als, etwas, hat, habe, haben, ich, man, kann, können, darf, dürfen, katze,
  katzen, hund, hunde, kind, kinder, neue, neuer, neues, frische, frischer, frisches, giftig, giftigkeit
after_whole_name: >
  ist, sind, und, oder, sowie, auch, denn, eigentlich, wirklich, für, bei, mit, in, im, ins, auf, an, zu, als, nicht,
  giftig, ungiftig, giftigkeit, gefährlich, ungefährlich, schädlich, sicher, harmlos, unbedenklich, bedenklich, ok, okay,
  essbar, essen, fressen, gefressen, gegessen, geknabbert, gekaut, gekauft, katze, katzen, katzensicher, hund, hunde,
  kind, kinder, pflanze, pflanzen, blatt, blätter, was, etwas, halten, haben, hat, braucht, aus, ein, eine, meiner, meinem
name_links: von
list_links: und, oder, sowie
plural_endings: s, n, en, e, er, se
plant_parts: >
  pflanze, pflanzen, pflänzchen, blatt, blätter, blättern, baum, bäume, bäumen, bäumchen, strauch, sträucher, busch,
  stock, staude, stauden, hecke, samen, kerne, setzling, setzlinge, ableger, steckling, stecklinge, knolle, knollen, zwiebel, zwiebeln,
  beere, beeren, nadeln, zweig, zweige, wurzel, wurzeln, blüte, blüten, strauß, wasser, tee, kraut, grün, beet, schnitt,
  anbau, ernte, pflege, sorte, sorten, erde, dünger, pollen, milch
compound_names: >
  rose, rosen, lilie, lilien, tomate, tomaten, gurke, gurken, orchidee, orchideen, minze, bohne, bohnen, kartoffel,
  kartoffeln, kürbis, paprika, thymian, salbei, basilikum, lorbeer, efeu, hortensie, hortensien, begonie, begonien,
  erdbeere, erdbeeren, himbeere, himbeeren, kirsche, kirschen, tulpe, tulpen, geranie, geranien, petersilie, lavendel

# Every noun keeps its capital.
proper_names: ''
plant: Pflanze, Pflanzen

cats: katze, katzen, kater, kätzchen, kitten, katzenhaushalt, mieze, büsi, stubentiger, katzensicher*, katzenfreundlich*
dogs: hund, hunde, hunden, hundes, hundehaushalt, hündin, welpe, welpen, dackel, labrador, terrier
child: >
  *kind, *kinder, *kindern, baby, babys, säugling*, sohn, tochter, enkel*, nichte, neffe, bub, mädchen, unser kleiner,
  mein kleiner, unsere kleine ... hat, meine kleine hat, *jährige, *jähriger, *jährigen
people: >
  mein mann, meine frau, mutter, vater, oma,
  opa, bruder, schwester, freund, freundin, mensch*, erwachsene*
animals: >
  mein* kaninchen, unser* kaninchen, für kaninchen, mein* hase*, unser* hase*, für hasen, meerschwein*, hamster,
  frettchen, papagei*, wellensittich*, für vögel, schildkröte*, pferd, pferde, pferden, pony*, ziege, ziegen, schaf, schafe,
  kühe, huhn, hühner
pets: haustier*, tiere, tieren, vierbeiner*
wildlife: >
  *maus, *mäuse*, maulwurf*, ratte*, reh, rehe, *kaninchen, hase, hasen, eichhörnchen, vogel, vögel, tauben, amsel*,
  wildschwein*, marder, waschbär*, *schnecke, *schnecken, raupe*, *zünsler*, larven, *käfer, *läuse, insekten, schädling*, irgendwas hat
rabbit: kaninchen, hase
swallowed: >
  *gefressen, *gegessen, frass, verschluckt, *geschluckt, *gekaut, kaut, *knabbert, *geleckt, *geschleckt, *gebissen,
  *getrunken, *gelutscht, genascht, im mund, in den mund, im maul
contact: >
  ich habe ... verschluckt, habe ... versehentlich ... gegessen, habe ... versehentlich ... getrunken,
  aus versehen ... gegessen, aus versehen ... getrunken, ins auge, in die augen, im auge ... brennt, eingeatmet
speaker_ate: ich ... gegessen, wir ... gegessen, habe ... gegessen, ich ... getrunken, habe ... getrunken, habe ... gekaut
speaker: ich, mir, mich, wir, uns, habe, hab
plant_part: "*pflanze*, blatt, *blätter*, *beere*, *zwiebel*, samen, *saft, *strauß, *vase*, *pilz*, hecke"
symptoms: >
  erbrech*, erbricht, bricht, erbrochen, übergeb*, übergibt, kotz*, gekotzt, apathisch, übelkeit, ist übel, mir ... schlecht, durchfall,
  schwindel*, schwindlig, speichelt, sabbert, *krämpfe, krampft, herzrasen, atemnot, benommen, bewusstlos, bauchweh,
  bauchschmerzen, pupillen, torkelt, huste, husten, hustet
hypothetical: wenn, falls
poison: "*giftig*, vergift*, toxisch*, tödlich*"
harmless: "*gefährlich*, sicher, *schädlich*, *bedenklich*, harmlos, katzensicher*, katzenfreundlich*"
as_food: "*tee, essen, essbar*, tinktur, rauchen, salat, smoothie, pesto, heilmittel"
product: >
  *dünger*, *spritzmittel, *spray, neem*, schneckenkorn, *izid, *izide, *mittel, *vernichter, *seife, nährlösung, *erde,
  *öl, *thrin, spritzen, sprühen, kompost, *mulch, hornspäne, blaukorn, ph minus, ph plus, *säure, *lauge, *reiniger, *köder
skin_or_eye: auge, augen, *haut, *ausschlag, blasen, juckt, hände, händen, arme, armen
fumes: "*dämpfe, *gas, eingeatmet, husten"
bleach: "*bleiche, bleichmittel, chlor, chlorreiniger, chlorix, danklorix, javel*, *hypochlorit"
acid: "*säure, essig*, ph minus, ph down, ph senker, entkalker, ammoniak, salmiak*"

pronoun: sie, ihn, er, ihr, ihm, diese pflanze, die hier
demonstrative: das, dies, diese, davon, damit
harvesting: ernte*, geerntet, pflücken, essen
mushroom: pilze, pilzen, giftpilz*, fliegenpilz*, hutpilz*
landmark: >
  an mein* plant, auf mein* plant, auf de* plant, in mein* plant, im plant, bei mein* plant, neben ... plant,
  unter ... plant, zwischen ... plant, aus wie ... plant, wie ... plant aussieht, ähnlich ... plant, ähnelt ... plant
chewing: "*knabber*, kauen, kaut, nagen, nagt, leckt, lecken"
who: wer, wem
wants_harmless: welche* ... ungiftig*, welche* ... sicher, welche* ... ungefährlich, welche* ... harmlos, welche* ... unbedenklich, nicht giftig
whole_garden: pflanzen, zimmerpflanzen, welche*, alle, allen, alles, irgend*, garten, sammlung
watering: "*gieß*, gegossen, wasser, *wässer*, durst*"
fertilizing: "*düng*"
repotting: umtopf*, umgetopft
pest_check: schädling*, kontroll*, *milben, *läuse, thripse, befall*
ec: ec, leitwert, leitfähigkeit
ph: ph
temperature: "*temperatur*, warm, heiß, kalt, grad"
humidity: luftfeucht*, feucht ... luft
vpd: vpd
co2: co2, kohlendioxid
ppfd: ppfd, licht*
illuminance: lux, licht*, hell*
soil_moisture: bodenfeucht*, erdfeucht*, substratfeucht*, erde, boden
water_temperature: wassertemperatur*, warm ... wasser
last_year: letztes jahr, letzten jahr, voriges jahr, vorjahr, letzte saison
last_month: letzten monat, vorigen monat
this_year: dieses jahr, diesem jahr, heuer, diese saison, dieser saison
this_month: diesen monat, diesem monat
week: woche, wochenende, nächsten tage*
tomorrow: morgen
today: heute
rooms: küche, bad, badezimmer, schlafzimmer, wohnzimmer, büro, flur, balkon, terrasse, gewächshaus, zelt, keller
not_a_value: woche, tag, für, in, auf, oder
