const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words that carry no topic, spelled as `wordsOf` gives them. */
export const STOP_WORDS = {
  en: wordSet(`
    a about actually after again all already also always am an and any anyone anything are as at be because been
    before being both but by can cannot cant could did do does doesnt doing done dont each either else even ever every for
    from get gets getting go goes going gone got had has have having he hello help her here hi him his how i if im in
    into is isnt it its itself just know let like may maybe me might mine more most much must my myself need needs no nor
    not now of off ok okay on once one ones only or other our out own please really shall she should since so some something
    still stuff such tell than thanks that the their them then there these they this those through to too until up us very
    want was we were what whats when where whether which while who whom whose why will with without wont would yet you
    your
    almost although anybody anymore anyway anyways anywhere apparently basically believe bit certainly completely couldnt
    definitely didnt everybody everyone everything explain guess hadnt hasnt havent hey honestly ive kinda literally loads
    lot lots nobody nothing obviously perhaps pls pretty probably quite rather said say says seem seemed seems shouldnt
    simply somebody somehow someone somewhere sure suppose supposed thank thats theres theyre theyve thing things think
    though thought till totally tried try trying wasnt werent whatever wonder wondering wouldnt youre`),
  de: wordSet(`
    ab aber alle allem allen aller alles als also am an andere anderen auch auf aus bei beim bekommen bekommt bin bis
    bitte brauche da dabei dafuer dagegen damit dann danke daran darauf darf das dass davon dazu dein deine dem den
    denn der deren des deshalb dich die dies diese diesem diesen dieser dieses dir doch dort du duerfen durch eigentlich
    ein eine einem einen einer eines einfach er es etwa etwas euch fuer fuers ganz gar gegen geht gibt hab habe haben hallo
    hat hatte hier hilfe ich ihm ihn ihnen ihr ihre ihrem ihren ihrer im immer in ins ist ja jede jedem jeden jeder
    jedes jetzt kann kannst kein keine keinem keinen keiner koennen koennte kriegt los mach mache machen macht mal man mehr mein
    meine meinem meinen meiner meines mich mir mit moechte muessen muss nach nicht nichts noch nun nur ob oder ohne
    schon sehr sein seine seinem seinen seiner seit sich sie sind so soll sollen sollte sollten sondern sowie tun
    ueber um und uns unser unsere viel vom von vor waehrend waere wann war waren warum was weil welche welchem welchen
    welcher welches wenn wenns wer werde werden weshalb wie wieder wieso will wir wird wo woran worden wuerde wurde wurden zu
    zum zur
    anders bevor bisschen bloss dadurch daher darueber darum denk denke deswegen dran drauf drin echt eben eh einmal
    erklaer erklaeren eventuell gerade gern gerne glaub glaube habs haette hatten irgendein irgendeine irgendwas
    irgendwie irgendwo jemand kaum komplett konnte koennt krieg kriege kriegen bekomm bekomme lauter leider moechten musste
    muesste nachdem naemlich nehm nehme nen nix obwohl paar sagen sagt scheint sobald sogar solche sonst sowas
    trotzdem ueberhaupt unserem unseren unserer vielleicht wahrscheinlich wieviel wirklich wohl wollen wollte
    ziemlich zwar`),
};
