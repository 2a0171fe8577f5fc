<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-origin>Model-translated; no native speaker has reviewed it.</extra-origin>
  <context>
    <name>Stygian</name>
    <message>
      <source>%1 %2</source>
      <translation>%1 %2</translation>
    </message>
    <message>
      <source>%1 %2 here, %3 there</source>
      <translation>%1 hier %2, dort %3</translation>
    </message>
    <message>
      <source>%1 %2 to %3</source>
      <translation>%1 von %2 auf %3</translation>
    </message>
    <message>
      <source>%1 (%2)</source>
      <translation>%1 (%2)</translation>
    </message>
    <message>
      <source>%1 (U+%2)</source>
      <translation>%1 (U+%2)</translation>
    </message>
    <message>
      <source>%1 (a new fault)</source>
      <translation>%1 (ein neuer Fehler)</translation>
    </message>
    <message>
      <source>%1 (dial)</source>
      <translation>%1 (Drehregler)</translation>
    </message>
    <message>
      <source>%1 (mended)</source>
      <translation>%1 (behoben)</translation>
    </message>
    <message>
      <source>%1 (model-translated)</source>
      <translation>%1 (KI-übersetzt)</translation>
    </message>
    <message>
      <source>%1 (on)</source>
      <translation>%1 (an)</translation>
    </message>
    <message>
      <source>%1 (once only)</source>
      <translation>%1 (nur einmal)</translation>
    </message>
    <message>
      <source>%1 (raw)</source>
      <translation>%1 (roh)</translation>
    </message>
    <message numerus="yes">
      <source>%1 (“there”): %n difference(s)</source>
      <translation>
        <numerusform>%1 („dort“): %n Unterschied</numerusform>
        <numerusform>%1 („dort“): %n Unterschiede</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 That is the old weight: the new one needs the game's COMOBJ.DAT.</source>
      <translation>%1 Das ist das alte Gewicht: Für das neue wird die COMOBJ.DAT des Spiels gebraucht.</translation>
    </message>
    <message>
      <source>%1 They are: %2.</source>
      <translation>%1 Zur Wahl stehen: %2.</translation>
    </message>
    <message>
      <source>%1 Write %2 instead.</source>
      <translation>%1 Schreiben Sie stattdessen %2.</translation>
    </message>
    <message>
      <source>%1 appears</source>
      <translation>%1 erscheint</translation>
    </message>
    <message>
      <source>%1 at %2</source>
      <translation>%1 bei %2</translation>
    </message>
    <message>
      <source>%1 at %2 Hz</source>
      <translation>%1 bei %2 Hz</translation>
    </message>
    <message>
      <source>%1 by %2</source>
      <translation>%1 von %2</translation>
    </message>
    <message>
      <source>%1 bytes do not make a picture of %2 × %3 pixels</source>
      <translation>%1 Bytes ergeben kein Bild mit %2 × %3 Pixeln</translation>
    </message>
    <message>
      <source>%1 cannot take it: %2.</source>
      <translation>%1 kann das nicht aufnehmen: %2.</translation>
    </message>
    <message>
      <source>%1 changes</source>
      <translation>%1 ändert sich</translation>
    </message>
    <message>
      <source>%1 characters: the game cuts it at %2</source>
      <translation>%1 Zeichen: Das Spiel schneidet nach %2 ab</translation>
    </message>
    <message>
      <source>%1 differs</source>
      <translation>%1 weicht ab</translation>
    </message>
    <message numerus="yes">
      <source>%1 does not fit in %n bit(s)</source>
      <translation>
        <numerusform>%1 passt nicht in %n Bit</numerusform>
        <numerusform>%1 passt nicht in %n Bits</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 failed. %2</source>
      <translation>%1 ist fehlgeschlagen. %2</translation>
    </message>
    <message numerus="yes">
      <source>%1 gave %n string(s), and changed %2.</source>
      <translation>
        <numerusform>%1 lieferte %n Text und änderte %2.</numerusform>
        <numerusform>%1 lieferte %n Texte und änderte %2.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 gives %2</source>
      <translation>%1 liefert %2</translation>
    </message>
    <message>
      <source>%1 has changed nothing.</source>
      <translation>%1: Nichts wurde geändert.</translation>
    </message>
    <message>
      <source>%1 has no property “%2”.</source>
      <translation>%1 hat keine Eigenschaft „%2“.</translation>
    </message>
    <message numerus="yes">
      <source>%1 has no room for the %n global(s) of conversation %2, so it forgets what was said.</source>
      <translation>
        <numerusform>%1 hat keinen Platz für %n globale Variable von Gespräch %2, daher wird das Gesagte vergessen.</numerusform>
        <numerusform>%1 hat keinen Platz für die %n globalen Variablen von Gespräch %2, daher wird das Gesagte vergessen.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 has no schedule for clock %2.</source>
      <translation>%1 hat keinen Zeitplan für Uhr %2.</translation>
    </message>
    <message>
      <source>%1 has no “%2”. It has: %3.</source>
      <translation>%1 hat kein „%2“. Es gibt: %3.</translation>
    </message>
    <message>
      <source>%1 in %2</source>
      <translation>%1 in %2</translation>
    </message>
    <message>
      <source>%1 is hidden</source>
      <translation>%1 wird verborgen</translation>
    </message>
    <message numerus="yes">
      <source>%1 is in the original form, which ends at lift 15, shape 1023 and frame 63. For %n object(s) beyond that it is saved in Exult's form, which the DOS games cannot read.</source>
      <translation>
        <numerusform>%1 hat das Originalformat, das bei Höhenstufe 15, Form 1023 und Einzelbild 63 endet. Wegen %n Objekt jenseits davon wird die Datei im Format von Exult gespeichert, das die DOS-Spiele nicht lesen können.</numerusform>
        <numerusform>%1 hat das Originalformat, das bei Höhenstufe 15, Form 1023 und Einzelbild 63 endet. Wegen %n Objekten jenseits davon wird die Datei im Format von Exult gespeichert, das die DOS-Spiele nicht lesen können.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 is inside %2, where it cannot be changed.</source>
      <translation>%1 liegt in %2 und lässt sich dort nicht ändern.</translation>
    </message>
    <message>
      <source>%1 is missing</source>
      <translation>%1 fehlt</translation>
    </message>
    <message>
      <source>%1 is not a number from -32768 to 32767.</source>
      <translation>%1 ist keine Zahl von -32768 bis 32767.</translation>
    </message>
    <message>
      <source>%1 is not a number from 0 to 65535.</source>
      <translation>%1 ist keine Zahl von 0 bis 65535.</translation>
    </message>
    <message>
      <source>%1 is not one of the choices for “%2”.</source>
      <translation>%1 steht für „%2“ nicht zur Wahl.</translation>
    </message>
    <message>
      <source>%1 is read-only, or lies in a folder that is.</source>
      <translation>%1 ist schreibgeschützt oder liegt in einem schreibgeschützten Ordner.</translation>
    </message>
    <message>
      <source>%1 is revealed</source>
      <translation>%1 wird sichtbar</translation>
    </message>
    <message>
      <source>%1 is saved already.</source>
      <translation>%1 ist bereits gespeichert.</translation>
    </message>
    <message>
      <source>%1 may have held edits that were never packed. It is kept as %2</source>
      <translation>%1 enthielt vielleicht Änderungen, die nie gepackt wurden. Die Datei ist als %2 gesichert</translation>
    </message>
    <message>
      <source>%1 must be %2, not %3.</source>
      <translation>%1 muss %2 sein, nicht %3.</translation>
    </message>
    <message>
      <source>%1 needs an operand.</source>
      <translation>%1 braucht einen Operanden.</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 von %2</translation>
    </message>
    <message>
      <source>%1 on level %2 at %3</source>
      <translation>%1 in Level %2 bei %3</translation>
    </message>
    <message>
      <source>%1 rises</source>
      <translation>%1 steigt</translation>
    </message>
    <message>
      <source>%1 seconds</source>
      <translation>%1 Sekunden</translation>
    </message>
    <message>
      <source>%1 sinks</source>
      <translation>%1 sinkt</translation>
    </message>
    <message>
      <source>%1 stayed in %2 when the levels were saved elsewhere. Open that folder to edit it.</source>
      <translation>%1 blieb in %2, als die Level anderswo gespeichert wurden. Öffnen Sie zum Bearbeiten jenen Ordner.</translation>
    </message>
    <message numerus="yes">
      <source>%1 takes %n argument(s).</source>
      <translation>
        <numerusform>%1 nimmt %n Argument.</numerusform>
        <numerusform>%1 nimmt %n Argumente.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 bis %2</translation>
    </message>
    <message>
      <source>%1 vanishes</source>
      <translation>%1 verschwindet</translation>
    </message>
    <message>
      <source>%1 · texture %2</source>
      <translation>%1 · Textur %2</translation>
    </message>
    <message>
      <source>%1 × %2</source>
      <translation>%1 × %2</translation>
    </message>
    <message>
      <source>%1 × %2 pixels</source>
      <translation>%1 × %2 Pixel</translation>
    </message>
    <message>
      <source>%1% chance</source>
      <translation>%1 % Chance</translation>
    </message>
    <message numerus="yes">
      <source>%1() takes %n argument(s) at most.</source>
      <translation>
        <numerusform>%1() nimmt höchstens %n Argument.</numerusform>
        <numerusform>%1() nimmt höchstens %n Argumente.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1, %2</source>
      <translation>%1, %2</translation>
    </message>
    <message>
      <source>%1, cast on use</source>
      <translation>%1, bei Benutzung</translation>
    </message>
    <message>
      <source>%1, east and west</source>
      <translation>%1, Ost und West</translation>
    </message>
    <message>
      <source>%1, east to west</source>
      <translation>%1, Ost nach West</translation>
    </message>
    <message>
      <source>%1, facing %2</source>
      <translation>%1, mit Blick nach %2</translation>
    </message>
    <message>
      <source>%1, frame %2</source>
      <translation>%1, Einzelbild %2</translation>
    </message>
    <message>
      <source>%1, inside an image or zip file</source>
      <translation>%1, in einem Abbild oder einer Zip-Datei</translation>
    </message>
    <message>
      <source>%1, lasting</source>
      <translation>%1, dauerhaft</translation>
    </message>
    <message>
      <source>%1, mod %2</source>
      <translation>%1, Mod %2</translation>
    </message>
    <message>
      <source>%1, north and south</source>
      <translation>%1, Nord und Süd</translation>
    </message>
    <message>
      <source>%1, north to south</source>
      <translation>%1, Nord nach Süd</translation>
    </message>
    <message>
      <source>%1, number %2</source>
      <translation>%1, Nummer %2</translation>
    </message>
    <message>
      <source>%1, of character level %2, on dungeon level %3</source>
      <translation>%1, Charakterstufe %2, in Level %3</translation>
    </message>
    <message>
      <source>%1, offset %2,%3</source>
      <translation>%1, Versatz %2,%3</translation>
    </message>
    <message>
      <source>%1, part %2</source>
      <translation>%1, Teil %2</translation>
    </message>
    <message>
      <source>%1, record %2</source>
      <translation>%1, Datensatz %2</translation>
    </message>
    <message>
      <source>%1, sequence %2</source>
      <translation>%1, Sequenz %2</translation>
    </message>
    <message>
      <source>%1, then %2</source>
      <translation>%1, dann %2</translation>
    </message>
    <message>
      <source>%1, view %2</source>
      <translation>%1, Ansicht %2</translation>
    </message>
    <message>
      <source>%1, which the game fills in at every talk</source>
      <translation>%1, vom Spiel bei jedem Gespräch eingetragen</translation>
    </message>
    <message>
      <source>%1.</source>
      <translation>%1.</translation>
    </message>
    <message>
      <source>%1. %2</source>
      <translation>%1. %2</translation>
    </message>
    <message>
      <source>%1. Not applied yet.</source>
      <translation>%1. Noch nicht angewendet.</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>%1: %2 free</source>
      <translation>%1: %2 frei</translation>
    </message>
    <message>
      <source>%1: %2 of %3 free</source>
      <translation>%1: %2 von %3 frei</translation>
    </message>
    <message>
      <source>%1: %2.</source>
      <translation>%1: %2.</translation>
    </message>
    <message>
      <source>%1: click the object. Escape gives up.</source>
      <translation>%1: Klicken Sie auf das Objekt. Escape bricht ab.</translation>
    </message>
    <message>
      <source>%1: click the tile. Escape gives up.</source>
      <translation>%1: Klicken Sie auf das Feld. Escape bricht ab.</translation>
    </message>
    <message>
      <source>%1: drag over the area. Escape gives up.</source>
      <translation>%1: Ziehen Sie über das Gebiet. Escape bricht ab.</translation>
    </message>
    <message>
      <source>%1: “%2” and “%3” both change this.</source>
      <translation>%1: Sowohl „%2“ als auch „%3“ ändern das.</translation>
    </message>
    <message>
      <source>%1: “%2” cannot change this. %3</source>
      <translation>%1: „%2“ kann das nicht ändern. %3</translation>
    </message>
    <message>
      <source>%1: “%2” changes this, but it is not as in the mod's base.</source>
      <translation>%1: „%2“ ändert das, aber es ist nicht wie in der Basis des Mods.</translation>
    </message>
    <message>
      <source>%1: “%2” was made for another base, in which this level looks quite different.</source>
      <translation>%1: „%2“ wurde für eine andere Basis erstellt, in der dieses Level ganz anders aussieht.</translation>
    </message>
    <message>
      <source>%1:%2: %3</source>
      <translation>%1:%2: %3</translation>
    </message>
    <message>
      <source>%1; otherwise %2</source>
      <translation>%1; sonst %2</translation>
    </message>
    <message>
      <source>%1; the first %2 are listed</source>
      <translation>%1; die ersten %2 sind aufgelistet</translation>
    </message>
    <message>
      <source>%1[*] in %2 (%3)</source>
      <translation>%1[*] in %2 (%3)</translation>
    </message>
    <message>
      <source>%1…</source>
      <translation>%1…</translation>
    </message>
    <message>
      <source>%L1 of %L2 bytes</source>
      <translation>%L1 von %L2 Bytes</translation>
    </message>
    <message numerus="yes">
      <source>%n asset(s)</source>
      <translation>
        <numerusform>%n Ressource</numerusform>
        <numerusform>%n Ressourcen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n byte(s)</source>
      <translation>
        <numerusform>%n Byte</numerusform>
        <numerusform>%n Bytes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n conflict(s):</source>
      <translation>
        <numerusform>%n Konflikt:</numerusform>
        <numerusform>%n Konflikte:</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n error(s)</source>
      <translation>
        <numerusform>%n Fehler</numerusform>
        <numerusform>%n Fehler</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n frame(s) of %1</source>
      <translation>
        <numerusform>%n Einzelbild, %1</numerusform>
        <numerusform>%n Einzelbilder, je %1</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n key(s)</source>
      <translation>
        <numerusform>%n Schlüssel</numerusform>
        <numerusform>%n Schlüssel</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n link(s) led outside the copied tiles, and could not come along.</source>
      <translation>
        <numerusform>%n Verknüpfung führte aus den kopierten Feldern hinaus und ließ sich nicht mitnehmen.</numerusform>
        <numerusform>%n Verknüpfungen führten aus den kopierten Feldern hinaus und ließen sich nicht mitnehmen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n lock(s)</source>
      <translation>
        <numerusform>%n Schloss</numerusform>
        <numerusform>%n Schlösser</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n mod(s)</source>
      <translation>
        <numerusform>%n Mod</numerusform>
        <numerusform>%n Mods</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n more line(s) cannot be taken.</source>
      <translation>
        <numerusform>%n weitere Zeile kann nicht übernommen werden.</numerusform>
        <numerusform>%n weitere Zeilen können nicht übernommen werden.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n note(s) in %1</source>
      <translation>
        <numerusform>%n Note in %1</numerusform>
        <numerusform>%n Noten in %1</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n object(s)</source>
      <translation>
        <numerusform>%n Objekt</numerusform>
        <numerusform>%n Objekte</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n object(s) found</source>
      <translation>
        <numerusform>%n Objekt gefunden</numerusform>
        <numerusform>%n Objekte gefunden</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n object(s) lay there, and gave way.</source>
      <translation>
        <numerusform>%n Objekt lag dort und musste weichen.</numerusform>
        <numerusform>%n Objekte lagen dort und mussten weichen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n open tile(s)</source>
      <translation>
        <numerusform>%n offenes Feld</numerusform>
        <numerusform>%n offene Felder</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n place(s)</source>
      <translation>
        <numerusform>%n Stelle</numerusform>
        <numerusform>%n Stellen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n problem(s) cannot be fixed without your decision.</source>
      <translation>
        <numerusform>%n Problem lässt sich nicht ohne Ihre Entscheidung beheben.</numerusform>
        <numerusform>%n Probleme lassen sich nicht ohne Ihre Entscheidung beheben.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n record(s) of what a conversation remembers, by address. Type in a cell to change it.</source>
      <translation>
        <numerusform>%n Datensatz mit dem, was sich ein Gespräch merkt, nach Adresse. Tippen Sie in eine Zelle, um sie zu ändern.</numerusform>
        <numerusform>%n Datensätze mit dem, was sich ein Gespräch merkt, nach Adresse. Tippen Sie in eine Zelle, um sie zu ändern.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n row(s)</source>
      <translation>
        <numerusform>%n Zeile</numerusform>
        <numerusform>%n Zeilen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n texture(s) at random</source>
      <translation>
        <numerusform>%n Textur, zufällig</numerusform>
        <numerusform>%n Texturen, zufällig</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s)</source>
      <translation>
        <numerusform>%n Feld</numerusform>
        <numerusform>%n Felder</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s) at random</source>
      <translation>
        <numerusform>%n Feld, zufällig</numerusform>
        <numerusform>%n Felder, zufällig</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s) got another floor code.</source>
      <translation>
        <numerusform>%n Feld hat einen anderen Bodencode erhalten.</numerusform>
        <numerusform>%n Felder haben einen anderen Bodencode erhalten.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s) on the clipboard.</source>
      <translation>
        <numerusform>%n Feld in der Zwischenablage.</numerusform>
        <numerusform>%n Felder in der Zwischenablage.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n triangle(s)</source>
      <translation>
        <numerusform>%n Dreieck</numerusform>
        <numerusform>%n Dreiecke</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n use(s)</source>
      <translation>
        <numerusform>%n Verwendung</numerusform>
        <numerusform>%n Verwendungen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n warning(s)</source>
      <translation>
        <numerusform>%n Warnung</numerusform>
        <numerusform>%n Warnungen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n warning(s) from before</source>
      <translation>
        <numerusform>%n ältere Warnung</numerusform>
        <numerusform>%n ältere Warnungen</numerusform>
      </translation>
    </message>
    <message>
      <source>&amp;3D View</source>
      <translation>&amp;3D-Ansicht</translation>
    </message>
    <message>
      <source>&amp;About Stygian</source>
      <translation>Ü&amp;ber Stygian</translation>
    </message>
    <message>
      <source>&amp;Add Level…</source>
      <translation>Level &amp;hinzufügen…</translation>
    </message>
    <message>
      <source>&amp;Add Map…</source>
      <translation>Karte &amp;hinzufügen…</translation>
    </message>
    <message>
      <source>&amp;Add Texture…</source>
      <translation>Textur &amp;hinzufügen…</translation>
    </message>
    <message>
      <source>&amp;Animate Water, Lava and Objects</source>
      <translation>&amp;Wasser, Lava und Objekte animieren</translation>
    </message>
    <message>
      <source>&amp;Author:</source>
      <translation>&amp;Autor:</translation>
    </message>
    <message>
      <source>&amp;Backups…</source>
      <translation>S&amp;icherungen…</translation>
    </message>
    <message>
      <source>&amp;Base:</source>
      <translation>&amp;Basis:</translation>
    </message>
    <message>
      <source>&amp;Ceiling in 3D</source>
      <translation>&amp;Decke in 3D</translation>
    </message>
    <message>
      <source>&amp;Change This Door Texture…</source>
      <translation>&amp;Diese Türtextur ändern…</translation>
    </message>
    <message>
      <source>&amp;Change This Entry…</source>
      <translation>&amp;Diesen Eintrag ändern…</translation>
    </message>
    <message>
      <source>&amp;Choose…</source>
      <translation>&amp;Wählen…</translation>
    </message>
    <message>
      <source>&amp;Clear Level…</source>
      <translation>Level &amp;leeren…</translation>
    </message>
    <message>
      <source>&amp;Close</source>
      <translation>S&amp;chließen</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Kopieren</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>&amp;Dunkel</translation>
    </message>
    <message>
      <source>&amp;Delete Objects</source>
      <translation>Objekte &amp;löschen</translation>
    </message>
    <message>
      <source>&amp;Description:</source>
      <translation>B&amp;eschreibung:</translation>
    </message>
    <message>
      <source>&amp;Dim with Distance in 3D</source>
      <translation>Ferne in 3D a&amp;bdunkeln</translation>
    </message>
    <message>
      <source>&amp;Dither, to keep soft shades</source>
      <translation>&amp;Dithern, um weiche Übergänge zu erhalten</translation>
    </message>
    <message>
      <source>&amp;Duplicate</source>
      <translation>&amp;Duplizieren</translation>
    </message>
    <message>
      <source>&amp;Duplicate Level…</source>
      <translation>Level &amp;duplizieren…</translation>
    </message>
    <message>
      <source>&amp;Duplicate Map…</source>
      <translation>Karte &amp;duplizieren…</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <source>&amp;Export LEV.ARK…</source>
      <translation>&amp;LEV.ARK exportieren…</translation>
    </message>
    <message>
      <source>&amp;Export to a Folder…</source>
      <translation>In Ordner &amp;exportieren…</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exportieren…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <source>&amp;File:</source>
      <translation>&amp;Datei:</translation>
    </message>
    <message>
      <source>&amp;Find and Replace…</source>
      <translation>&amp;Suchen und Ersetzen…</translation>
    </message>
    <message>
      <source>&amp;Fit Level</source>
      <translation>Level ein&amp;passen</translation>
    </message>
    <message>
      <source>&amp;Fix All Problems</source>
      <translation>Alle Probleme &amp;beheben</translation>
    </message>
    <message>
      <source>&amp;Game</source>
      <translation>&amp;Spiel</translation>
    </message>
    <message>
      <source>&amp;Game:</source>
      <translation>&amp;Spiel:</translation>
    </message>
    <message>
      <source>&amp;Go to Tile…</source>
      <translation>&amp;Gehe zu Feld…</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <source>&amp;Import Level…</source>
      <translation>Level &amp;importieren…</translation>
    </message>
    <message>
      <source>&amp;Into:</source>
      <translation>&amp;Nach:</translation>
    </message>
    <message>
      <source>&amp;Keep as Stamp…</source>
      <translation>Als Ste&amp;mpel ablegen…</translation>
    </message>
    <message>
      <source>&amp;Key:</source>
      <translation>&amp;Taste:</translation>
    </message>
    <message>
      <source>&amp;Language:</source>
      <translation>&amp;Sprache:</translation>
    </message>
    <message>
      <source>&amp;Larger Brush</source>
      <translation>&amp;Größerer Pinsel</translation>
    </message>
    <message>
      <source>&amp;Level</source>
      <translation>&amp;Level</translation>
    </message>
    <message>
      <source>&amp;Level:</source>
      <translation>&amp;Level:</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>&amp;Hell</translation>
    </message>
    <message>
      <source>&amp;Lower</source>
      <translation>Ab&amp;senken</translation>
    </message>
    <message>
      <source>&amp;Lower Floor</source>
      <translation>Boden ab&amp;senken</translation>
    </message>
    <message>
      <source>&amp;Lower Objects</source>
      <translation>Objekte ab&amp;senken</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Handbuch</translation>
    </message>
    <message>
      <source>&amp;Move Player Here</source>
      <translation>Spieler hierher &amp;versetzen</translation>
    </message>
    <message>
      <source>&amp;Name</source>
      <translation>&amp;Name</translation>
    </message>
    <message>
      <source>&amp;Name:</source>
      <translation>&amp;Name:</translation>
    </message>
    <message>
      <source>&amp;New Dungeon…</source>
      <translation>&amp;Neuer Dungeon…</translation>
    </message>
    <message>
      <source>&amp;New-Game Data or Another Savegame</source>
      <translation>Daten für &amp;neue Spiele oder anderer Spielstand</translation>
    </message>
    <message>
      <source>&amp;Next Level</source>
      <translation>&amp;Nächstes Level</translation>
    </message>
    <message>
      <source>&amp;Next Panel</source>
      <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
      <source>&amp;Nudge</source>
      <translation>&amp;Verschieben</translation>
    </message>
    <message>
      <source>&amp;Object</source>
      <translation>&amp;Objekt</translation>
    </message>
    <message>
      <source>&amp;Open Game or Save…</source>
      <translation>Spiel &amp;oder Spielstand öffnen…</translation>
    </message>
    <message>
      <source>&amp;Or:</source>
      <translation>&amp;Oder:</translation>
    </message>
    <message>
      <source>&amp;Panels</source>
      <translation>Be&amp;reiche</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>&amp;Einfügen</translation>
    </message>
    <message>
      <source>&amp;Place:</source>
      <translation>&amp;Platz:</translation>
    </message>
    <message>
      <source>&amp;Pointer</source>
      <translation>&amp;Zeiger</translation>
    </message>
    <message>
      <source>&amp;Previous Level</source>
      <translation>&amp;Vorheriges Level</translation>
    </message>
    <message>
      <source>&amp;Put in Place of an Entry…</source>
      <translation>An die Stelle eines &amp;Eintrags setzen…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Wiederholen</translation>
    </message>
    <message>
      <source>&amp;Redo: %1</source>
      <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
      <source>&amp;Rename Map…</source>
      <translation>Karte u&amp;mbenennen…</translation>
    </message>
    <message>
      <source>&amp;Replace…</source>
      <translation>E&amp;rsetzen…</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <source>&amp;Scale it to %1 × %2 pixels</source>
      <translation>Auf %1 × %2 Pixel &amp;skalieren</translation>
    </message>
    <message>
      <source>&amp;Search Actions…</source>
      <translation>Aktionen &amp;suchen…</translation>
    </message>
    <message>
      <source>&amp;Show</source>
      <translation>An&amp;zeigen</translation>
    </message>
    <message>
      <source>&amp;Slot:</source>
      <translation>&amp;Platz:</translation>
    </message>
    <message>
      <source>&amp;Smaller Brush</source>
      <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
      <source>&amp;Template</source>
      <translation>&amp;Vorlage</translation>
    </message>
    <message>
      <source>&amp;Theme:</source>
      <translation>&amp;Farbschema:</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <source>&amp;Undo: %1</source>
      <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
      <source>&amp;Use as Ceiling</source>
      <translation>Als Decke &amp;verwenden</translation>
    </message>
    <message>
      <source>&amp;Version:</source>
      <translation>&amp;Version:</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <source>&amp;Walk in 3D</source>
      <translation>In 3D gehen</translation>
    </message>
    <message>
      <source>0 if it is not planted</source>
      <translation>0, wenn er nicht gepflanzt ist</translation>
    </message>
    <message>
      <source>0 is rested</source>
      <translation>0 ist ausgeruht</translation>
    </message>
    <message>
      <source>0 opens, 1 closes and 2 toggles a door; 0 if there is none</source>
      <translation>0 öffnet eine Tür, 1 schließt sie, 2 schaltet sie um; 0, wenn es keine gibt</translation>
    </message>
    <message>
      <source>0.4 stones</source>
      <translation>0,4 Stone</translation>
    </message>
    <message>
      <source>1 if the player offers that item</source>
      <translation>1, wenn der Spieler diesen Gegenstand anbietet</translation>
    </message>
    <message>
      <source>1 if the text has the whole word</source>
      <translation>1, wenn der Text das ganze Wort enthält</translation>
    </message>
    <message>
      <source>1 if they are equal in any letter case</source>
      <translation>1, wenn sie bis auf Groß- und Kleinschreibung gleich sind</translation>
    </message>
    <message>
      <source>1 moves an object within its tile, and 2 reads the tile</source>
      <translation>1 verschiebt ein Objekt innerhalb seines Felds, 2 liest das Feld</translation>
    </message>
    <message>
      <source>1 sent to Dorna Ironfist, 2 seeking the Writ of Lorne, 3 writ found, 4 armoury open</source>
      <translation>1 zu Dorna Ironfist geschickt, 2 sucht das Writ of Lorne, 3 Schrift gefunden, 4 Waffenkammer offen</translation>
    </message>
    <message>
      <source>14 needs the highest skill, and 15 cannot be picked.</source>
      <translation>14 erfordert die höchste Fertigkeit, und 15 lässt sich nicht knacken.</translation>
    </message>
    <message>
      <source>256 to a second</source>
      <translation>256 je Sekunde</translation>
    </message>
    <message>
      <source>256 to a tile</source>
      <translation>256 je Feld</translation>
    </message>
    <message>
      <source>32 more is the same frame, reflected</source>
      <translation>32 mehr ergibt dasselbe Einzelbild, gespiegelt</translation>
    </message>
    <message>
      <source>3D view</source>
      <translation>3D-Ansicht</translation>
    </message>
    <message>
      <source>63 hurts anyone. Otherwise it is a critter's place in its group of 16.</source>
      <translation>63 verletzt jeden. Sonst ist es die Stelle einer Kreatur in ihrer 16er-Gruppe.</translation>
    </message>
    <message>
      <source>65,536 to a turn, clockwise from north</source>
      <translation>65.536 je Umdrehung, im Uhrzeigersinn ab Norden</translation>
    </message>
    <message>
      <source>8.4 stones</source>
      <translation>8,4 Stone</translation>
    </message>
    <message>
      <source>A &amp;Backup</source>
      <translation>&amp;Sicherung</translation>
    </message>
    <message>
      <source>A Folder…</source>
      <translation>Ordner…</translation>
    </message>
    <message>
      <source>A Level File…</source>
      <translation>Leveldatei…</translation>
    </message>
    <message>
      <source>A bit for each world</source>
      <translation>Ein Bit für jede Welt</translation>
    </message>
    <message>
      <source>A book that holds a trigger cannot also have a text.</source>
      <translation>Ein Buch, das einen Auslöser enthält, kann nicht auch einen Text haben.</translation>
    </message>
    <message>
      <source>A change-from trap needs a change-to trap after it.</source>
      <translation>Auf eine Ändern-von-Falle muss eine Ändern-zu-Falle folgen.</translation>
    </message>
    <message>
      <source>A clock's events run from the top, each when the clock has reached its time.</source>
      <translation>Die Ereignisse einer Uhr laufen von oben ab, jedes, sobald die Uhr seine Zeit erreicht hat.</translation>
    </message>
    <message>
      <source>A conversation has room for %1 strings.</source>
      <translation>Ein Gespräch hat Platz für %1 Texte.</translation>
    </message>
    <message>
      <source>A conversation needs a function. It starts with the first.</source>
      <translation>Ein Gespräch braucht eine Funktion. Es beginnt mit der ersten.</translation>
    </message>
    <message>
      <source>A delete-object trap can only remove what lies directly on a tile.</source>
      <translation>Eine Objekt-löschen-Falle kann nur entfernen, was direkt auf einem Feld liegt.</translation>
    </message>
    <message>
      <source>A door can only become another door.</source>
      <translation>Eine Tür kann nur zu einer anderen Tür werden.</translation>
    </message>
    <message>
      <source>A door cannot be on the map's border.</source>
      <translation>Eine Tür kann nicht am Kartenrand stehen.</translation>
    </message>
    <message>
      <source>A door faces north, east, south or west.</source>
      <translation>Eine Tür weist nach Norden, Osten, Süden oder Westen.</translation>
    </message>
    <message>
      <source>A door is open only while the right ones of three levers are pulled. It takes a variable that no trap uses.</source>
      <translation>Eine Tür ist nur offen, solange von drei Hebeln die richtigen gezogen sind. Belegt eine Variable, die keine Falle verwendet.</translation>
    </message>
    <message>
      <source>A door joins the areas on its two sides, and %1 has none: %2. Opening it corrupts the game's memory.</source>
      <translation>Eine Tür verbindet die Zonen auf ihren beiden Seiten, und %1 hat keine: %2. Sie zu öffnen beschädigt den Speicher des Spiels.</translation>
    </message>
    <message>
      <source>A door opens and closes by itself while the player is near.</source>
      <translation>Eine Tür öffnet und schließt sich von selbst, solange der Spieler in der Nähe ist.</translation>
    </message>
    <message>
      <source>A door with a lock, and a key that fits it.</source>
      <translation>Eine Tür mit Schloss und ein passender Schlüssel.</translation>
    </message>
    <message>
      <source>A file</source>
      <translation>Eine Datei</translation>
    </message>
    <message>
      <source>A fixed object cannot lie in a container.</source>
      <translation>Ein festes Objekt kann nicht in einem Behälter liegen.</translation>
    </message>
    <message>
      <source>A game folder, a save folder or a level file.</source>
      <translation>Ein Spielordner, ein Spielstandordner oder eine Leveldatei.</translation>
    </message>
    <message>
      <source>A game has at most %1 shapes.</source>
      <translation>Ein Spiel hat höchstens %1 Formen.</translation>
    </message>
    <message>
      <source>A game or save folder…</source>
      <translation>Spiel- oder Spielstandordner…</translation>
    </message>
    <message>
      <source>A height of 16 closes the tile.</source>
      <translation>Die Höhe 16 schließt das Feld.</translation>
    </message>
    <message>
      <source>A key for flying is held on its own, without Ctrl, Alt or Shift.</source>
      <translation>Eine Taste zum Fliegen wird allein gehalten, ohne Strg, Alt oder Umschalt.</translation>
    </message>
    <message>
      <source>A level and object editor for Ultima Underworld 1 and 2</source>
      <translation>Ein Level- und Objekteditor für Ultima Underworld 1 und 2</translation>
    </message>
    <message>
      <source>A level and object editor for Ultima Underworld 1 and 2.</source>
      <translation>Ein Level- und Objekteditor für Ultima Underworld 1 und 2.</translation>
    </message>
    <message>
      <source>A level and object editor for Ultima Underworld 1 and 2.
It is free software under the GNU General Public License, version 3.</source>
      <translation>Ein Level- und Objekteditor für Ultima Underworld 1 und 2.
Er ist freie Software unter der GNU General Public License, Version 3.</translation>
    </message>
    <message>
      <source>A level can have %1 notes at most.</source>
      <translation>Ein Level kann höchstens %1 Notizen haben.</translation>
    </message>
    <message>
      <source>A level can hold %1 animations at most.</source>
      <translation>Ein Level fasst höchstens %1 Animationen.</translation>
    </message>
    <message>
      <source>A level can hold %1 timer triggers at most.</source>
      <translation>Ein Level fasst höchstens %1 Zeitauslöser.</translation>
    </message>
    <message>
      <source>A level file, disc image or zip…</source>
      <translation>Leveldatei, CD-Abbild oder ZIP…</translation>
    </message>
    <message>
      <source>A level has one ceiling. Change it in the Textures panel.</source>
      <translation>Ein Level hat nur eine Decke. Ändern Sie sie im Bereich „Texturen“.</translation>
    </message>
    <message>
      <source>A lever opens and closes a door. A switch or a door that is on its tile already is used.</source>
      <translation>Ein Hebel öffnet und schließt eine Tür. Ist auf dem Feld schon ein Schalter oder eine Tür, wird das Vorhandene verwendet.</translation>
    </message>
    <message>
      <source>A lever takes an area of floor to another height.</source>
      <translation>Ein Hebel bringt eine Bodenfläche auf eine andere Höhe.</translation>
    </message>
    <message>
      <source>A link must end on a door or a trap.</source>
      <translation>Eine Verknüpfung muss an einer Tür oder Falle enden.</translation>
    </message>
    <message>
      <source>A link to another level leads from a key to a door or a chest, or from a teleport to a tile.</source>
      <translation>Eine Verknüpfung auf ein anderes Level führt von einem Schlüssel zu einer Tür oder Truhe oder von einem Teleport zu einem Feld.</translation>
    </message>
    <message>
      <source>A list of free slots or of active objects states a length that it cannot have.</source>
      <translation>Eine Liste freier Plätze oder aktiver Objekte gibt eine unmögliche Länge an.</translation>
    </message>
    <message>
      <source>A list of objects holds the slot that is kept for the player.</source>
      <translation>Eine Objektliste enthält den Platz, der dem Spieler vorbehalten ist.</translation>
    </message>
    <message>
      <source>A list of objects leads back to the %1, so the game hangs.</source>
      <translation>Eine Objektliste führt zu „%1“ zurück, daher hängt sich das Spiel auf.</translation>
    </message>
    <message>
      <source>A map has one start.</source>
      <translation>Eine Karte hat genau einen Start.</translation>
    </message>
    <message numerus="yes">
      <source>A map's name can have %n character(s) at most.</source>
      <translation>
        <numerusform>Ein Kartenname darf höchstens %n Zeichen haben.</numerusform>
        <numerusform>Ein Kartenname darf höchstens %n Zeichen haben.</numerusform>
      </translation>
    </message>
    <message>
      <source>A map's name can hold only Western letters, digits and signs.</source>
      <translation>Ein Kartenname darf nur westliche Buchstaben, Ziffern und Zeichen enthalten.</translation>
    </message>
    <message>
      <source>A mod cannot carry this: %1</source>
      <translation>Das kann ein Mod nicht enthalten: %1</translation>
    </message>
    <message>
      <source>A movable object, which is shown and not edited.</source>
      <translation>Ein bewegliches Objekt, das nur angezeigt und nicht bearbeitet wird.</translation>
    </message>
    <message>
      <source>A new Bliy Skup is made</source>
      <translation>Ein neuer Bliy Skup ist erschaffen</translation>
    </message>
    <message>
      <source>A new chunk would be number %1, and the map has places that name it already. Paint other chunks over the missing ones first.</source>
      <translation>Ein neuer Chunk hätte die Nummer %1, und die Karte nennt sie schon an manchen Stellen. Übermalen Sie zuerst die fehlenden Chunks mit anderen.</translation>
    </message>
    <message>
      <source>A new game starts on this tile, which is solid rock.</source>
      <translation>Ein neues Spiel beginnt auf diesem Feld, das massiver Fels ist.</translation>
    </message>
    <message>
      <source>A new language shows when Stygian is next started.</source>
      <translation>Eine neue Sprache gilt ab dem nächsten Start von Stygian.</translation>
    </message>
    <message>
      <source>A new object needs an item and a place.</source>
      <translation>Ein neues Objekt braucht einen Gegenstand und einen Ort.</translation>
    </message>
    <message>
      <source>A new text with the same words</source>
      <translation>Ein neuer Text mit demselben Wortlaut</translation>
    </message>
    <message>
      <source>A number from 1 to the highest</source>
      <translation>Eine Zahl von 1 bis zum Höchstwert</translation>
    </message>
    <message>
      <source>A patrol that steps here turns %1.</source>
      <translation>Eine Patrouille, die hierher kommt, wendet sich nach %1.</translation>
    </message>
    <message>
      <source>A push wall goes on a wall.</source>
      <translation>Eine Schiebewand gehört auf eine Wand.</translation>
    </message>
    <message>
      <source>A row of a chunk has 16 tiles, not %1.</source>
      <translation>Eine Zeile eines Chunks hat 16 Felder, nicht %1.</translation>
    </message>
    <message>
      <source>A shape with more than 32 frames cannot be reflected.</source>
      <translation>Eine Form mit mehr als 32 Einzelbildern lässt sich nicht spiegeln.</translation>
    </message>
    <message>
      <source>A stack cannot be enchanted. Set its quantity to 1 first.</source>
      <translation>Ein Stapel lässt sich nicht verzaubern. Setzen Sie zuerst seine Menge auf 1.</translation>
    </message>
    <message>
      <source>A teleport each way. Change the level before you click the second tile.</source>
      <translation>Ein Teleport in jede Richtung. Wechseln Sie das Level, bevor Sie auf das zweite Feld klicken.</translation>
    </message>
    <message>
      <source>A text is put into itself without end.</source>
      <translation>Ein Text wird endlos in sich selbst eingesetzt.</translation>
    </message>
    <message>
      <source>A tile has no property “%1”.</source>
      <translation>Ein Feld hat keine Eigenschaft „%1“.</translation>
    </message>
    <message>
      <source>A tile holds one object, and %1 has one: %2.</source>
      <translation>Ein Feld fasst nur ein Objekt, und %1 hat schon eines: %2.</translation>
    </message>
    <message>
      <source>A translation, as CSV or PO</source>
      <translation>Eine Übersetzung, als CSV oder PO</translation>
    </message>
    <message>
      <source>A trap can have %1 triggers at most.</source>
      <translation>Eine Falle kann höchstens %1 Auslöser haben.</translation>
    </message>
    <message>
      <source>A trap can only work a door that stands on the map.</source>
      <translation>Eine Falle kann nur eine Tür betätigen, die auf der Karte steht.</translation>
    </message>
    <message>
      <source>A trap steps through %1 textures, and the level has not as many free entries in a row. It steps through others here.</source>
      <translation>Eine Falle durchläuft %1 Texturen, und das Level hat nicht so viele freie Einträge in Folge. Hier durchläuft sie andere.</translation>
    </message>
    <message>
      <source>A trap takes the lock off the portcullis as it closes it, and then the player can open it by hand.</source>
      <translation>Eine Falle entfernt beim Schließen das Schloss des Fallgitters; danach kann der Spieler es von Hand öffnen.</translation>
    </message>
    <message>
      <source>A trap works the portcullis, but it is not locked, so the player can open it by hand.</source>
      <translation>Eine Falle bewegt das Fallgitter, aber es ist nicht verschlossen, sodass der Spieler es von Hand öffnen kann.</translation>
    </message>
    <message>
      <source>A trap's flags count its triggers, and cannot be lower than that.</source>
      <translation>Die Flags einer Falle zählen ihre Auslöser und können nicht niedriger sein.</translation>
    </message>
    <message>
      <source>A trigger can only set off a trap.</source>
      <translation>Ein Auslöser kann nur eine Falle auslösen.</translation>
    </message>
    <message>
      <source>A value is taken from an empty stack.</source>
      <translation>Ein Wert wird von einem leeren Stack genommen.</translation>
    </message>
    <message>
      <source>A wall has two pictures: one for its north and south faces, and then one for east and west.</source>
      <translation>Eine Wand hat zwei Bilder: eines für Nord- und Südseite, danach eines für Ost- und Westseite.</translation>
    </message>
    <message>
      <source>A wall, a door, or the floor of an area</source>
      <translation>Eine Wand, eine Tür oder der Boden einer Zone</translation>
    </message>
    <message>
      <source>A weapon or armour that it may drop</source>
      <translation>Eine Waffe oder Rüstung, die sie fallen lassen kann</translation>
    </message>
    <message>
      <source>A&amp;pply Mods…</source>
      <translation>&amp;Mods anwenden…</translation>
    </message>
    <message>
      <source>AUDIOHED does not divide it into effects and music</source>
      <translation>AUDIOHED teilt die Datei nicht in Effekte und Musik</translation>
    </message>
    <message>
      <source>AUDIOHED puts chunk %1 outside the file</source>
      <translation>laut AUDIOHED liegt Chunk %1 außerhalb der Datei</translation>
    </message>
    <message>
      <source>Above 15 closes the tile.</source>
      <translation>Ein Wert über 15 schließt das Feld.</translation>
    </message>
    <message>
      <source>Accepts</source>
      <translation>Nimmt auf</translation>
    </message>
    <message>
      <source>Across the tile</source>
      <translation>Quer im Feld</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>Aktion</translation>
    </message>
    <message>
      <source>Actors</source>
      <translation>Akteure</translation>
    </message>
    <message>
      <source>Acts on</source>
      <translation>Wirkt auf</translation>
    </message>
    <message>
      <source>Acts on contact</source>
      <translation>Wirkt bei Berührung</translation>
    </message>
    <message>
      <source>Acts on tile</source>
      <translation>Wirkt auf Feld</translation>
    </message>
    <message>
      <source>AdLib</source>
      <translation>AdLib</translation>
    </message>
    <message>
      <source>AdLib effect %1</source>
      <translation>AdLib-Effekt %1</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <source>Add %1</source>
      <translation>%1 hinzufügen</translation>
    </message>
    <message>
      <source>Add 128 to it</source>
      <translation>128 addieren</translation>
    </message>
    <message>
      <source>Add String</source>
      <translation>Text hinzufügen</translation>
    </message>
    <message>
      <source>Add a level</source>
      <translation>Level hinzufügen</translation>
    </message>
    <message>
      <source>Add a map</source>
      <translation>Karte hinzufügen</translation>
    </message>
    <message>
      <source>Add a map note</source>
      <translation>Kartennotiz hinzufügen</translation>
    </message>
    <message>
      <source>Add a row to “%1”</source>
      <translation>Zeile zu „%1“ hinzufügen</translation>
    </message>
    <message>
      <source>Add a texture</source>
      <translation>Textur hinzufügen</translation>
    </message>
    <message>
      <source>Add a trigger or a trap, after the selected step or on the selected tile</source>
      <translation>Einen Auslöser oder eine Falle hinzufügen, nach dem ausgewählten Schritt oder auf dem ausgewählten Feld</translation>
    </message>
    <message>
      <source>Add it to the list</source>
      <translation>In die Liste aufnehmen</translation>
    </message>
    <message>
      <source>Add string %1</source>
      <translation>Text %1 hinzufügen</translation>
    </message>
    <message>
      <source>Adjusted to fit:</source>
      <translation>Angepasst:</translation>
    </message>
    <message>
      <source>After test</source>
      <translation>Nach Prüfung</translation>
    </message>
    <message>
      <source>Afterwards, these can break the game:</source>
      <translation>Danach kann Folgendes das Spiel stören:</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>Gegenüber</translation>
    </message>
    <message>
      <source>Aim it at the door at %1</source>
      <translation>Auf die Tür bei %1 richten</translation>
    </message>
    <message>
      <source>Aim it at the right tile</source>
      <translation>Auf das richtige Feld richten</translation>
    </message>
    <message>
      <source>Aimed at the player</source>
      <translation>Auf den Spieler gerichtet</translation>
    </message>
    <message>
      <source>Alertness</source>
      <translation>Wachsamkeit</translation>
    </message>
    <message>
      <source>All %1 strings that it could show are taken. Clear one that nothing uses, under Game &gt; Text.</source>
      <translation>Alle %1 Texte, die es zeigen könnte, sind belegt. Leeren Sie unter Spiel &gt; Text einen, der nicht verwendet wird.</translation>
    </message>
    <message>
      <source>All &amp;Links</source>
      <translation>&amp;Alle Verknüpfungen</translation>
    </message>
    <message>
      <source>All 63 key numbers are in use.</source>
      <translation>Alle 63 Schlüsselnummern sind vergeben.</translation>
    </message>
    <message>
      <source>All clocks</source>
      <translation>Alle Uhren</translation>
    </message>
    <message>
      <source>All items</source>
      <translation>Alle Gegenstände</translation>
    </message>
    <message>
      <source>All its levels give way to the ones that are open. Its first original is kept as a backup.</source>
      <translation>Alle Level darin weichen den geöffneten. Das erste Original bleibt als Sicherung erhalten.</translation>
    </message>
    <message>
      <source>All of them</source>
      <translation>Alle davon</translation>
    </message>
    <message>
      <source>All text</source>
      <translation>Alle Texte</translation>
    </message>
    <message>
      <source>All text, as CSV or PO</source>
      <translation>Alle Texte, als CSV oder PO</translation>
    </message>
    <message>
      <source>All textures</source>
      <translation>Alle Texturen</translation>
    </message>
    <message>
      <source>All that is worn: armour, shields, crowns and rings.</source>
      <translation>Alles, was man am Körper trägt: Rüstungen, Schilde, Kronen und Ringe.</translation>
    </message>
    <message>
      <source>Allow it to fire</source>
      <translation>Auslösen erlauben</translation>
    </message>
    <message>
      <source>Also list the empty strings of the block that is chosen at the left</source>
      <translation>Auch die leeren Texte des links gewählten Blocks auflisten</translation>
    </message>
    <message>
      <source>Also show the rows of items and textures that the game does not have</source>
      <translation>Auch die Zeilen der Gegenstände und Texturen zeigen, die das Spiel nicht hat</translation>
    </message>
    <message>
      <source>Also use the colours that &amp;cycle, as water does, or are translucent</source>
      <translation>Auch Farben verwenden, die wie Wasser &amp;wechseln oder durchscheinend sind</translation>
    </message>
    <message>
      <source>Also uses %1</source>
      <translation>Verwendet ebenfalls %1</translation>
    </message>
    <message>
      <source>Also write files outside %1?</source>
      <translation>Auch Dateien außerhalb von %1 schreiben?</translation>
    </message>
    <message>
      <source>Ambush</source>
      <translation>Hinterhalt</translation>
    </message>
    <message>
      <source>Ammunition</source>
      <translation>Munition</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Betrag</translation>
    </message>
    <message>
      <source>An .ark file cannot hold the maps of %1. Write to a folder instead.</source>
      <translation>Eine .ark-Datei kann die Karten von %1 nicht aufnehmen. Schreiben Sie stattdessen in einen Ordner.</translation>
    </message>
    <message>
      <source>An ambush takes the area of a floor beside it, and this one has none.</source>
      <translation>Ein Hinterhalt übernimmt die Zone eines Bodens daneben, und dieser hat keinen.</translation>
    </message>
    <message>
      <source>An array has 1 to %1 elements.</source>
      <translation>Ein Array hat 1 bis %1 Elemente.</translation>
    </message>
    <message>
      <source>An item that is enchanted or holds something cannot be a stack.</source>
      <translation>Ein Gegenstand, der verzaubert ist oder etwas enthält, kann kein Stapel sein.</translation>
    </message>
    <message>
      <source>An item that it may drop</source>
      <translation>Ein Gegenstand, den sie fallen lassen kann</translation>
    </message>
    <message>
      <source>An object cannot be linked to itself.</source>
      <translation>Ein Objekt kann nicht mit sich selbst verknüpft werden.</translation>
    </message>
    <message>
      <source>An object cannot become one of so different a kind. Delete it and place the other.</source>
      <translation>Ein Objekt kann nicht zu einem so andersartigen werden. Löschen Sie es und platzieren Sie das andere.</translation>
    </message>
    <message>
      <source>An object cannot go inside itself.</source>
      <translation>Ein Objekt lässt sich nicht in sich selbst legen.</translation>
    </message>
    <message>
      <source>An open door on this tile never shuts by itself.</source>
      <translation>Eine offene Tür auf diesem Feld schließt sich nie von selbst.</translation>
    </message>
    <message>
      <source>An ordinary door with another picture. A lift switch behind it, to the east or west, ends the level.</source>
      <translation>Eine gewöhnliche Tür mit anderem Bild. Ein Aufzugschalter dahinter, im Osten oder Westen, beendet das Level.</translation>
    </message>
    <message>
      <source>Angel alerted</source>
      <translation>Angel alarmiert</translation>
    </message>
    <message>
      <source>Angel dies</source>
      <translation>Angel stirbt</translation>
    </message>
    <message>
      <source>Angel fires</source>
      <translation>Angel schießt</translation>
    </message>
    <message>
      <source>Angel of Death</source>
      <translation>Angel of Death</translation>
    </message>
    <message>
      <source>Angel tires</source>
      <translation>Angel ermüdet</translation>
    </message>
    <message>
      <source>Animated</source>
      <translation>Animiert</translation>
    </message>
    <message>
      <source>Animated objects</source>
      <translation>Animierte Objekte</translation>
    </message>
    <message>
      <source>Animation</source>
      <translation>Animation</translation>
    </message>
    <message>
      <source>Animations</source>
      <translation>Animationen</translation>
    </message>
    <message>
      <source>Another &amp;Folder…</source>
      <translation>Anderer &amp;Ordner…</translation>
    </message>
    <message>
      <source>Another &amp;Level File…</source>
      <translation>Andere &amp;Leveldatei…</translation>
    </message>
    <message>
      <source>Another program, perhaps the game, has changed %1.</source>
      <translation>Ein anderes Programm, vielleicht das Spiel, hat %1 geändert.</translation>
    </message>
    <message>
      <source>Answers a few questions, and remembers the player.</source>
      <translation>Beantwortet ein paar Fragen und erinnert sich an den Spieler.</translation>
    </message>
    <message>
      <source>Any %1</source>
      <translation>%1 (allgemein)</translation>
    </message>
    <message>
      <source>Any field</source>
      <translation>Jede Eigenschaft</translation>
    </message>
    <message>
      <source>Any kind</source>
      <translation>Jede Art</translation>
    </message>
    <message>
      <source>Any unfinished edit was taken back. Your other edits are still here, so you can save them.</source>
      <translation>Eine unfertige Änderung wurde zurückgenommen. Ihre übrigen Änderungen sind noch da, Sie können sie also speichern.</translation>
    </message>
    <message>
      <source>Appears at</source>
      <translation>Erscheint bei</translation>
    </message>
    <message>
      <source>Appears on</source>
      <translation>Vorkommen</translation>
    </message>
    <message>
      <source>Append a PNG picture to the game's textures</source>
      <translation>Ein PNG-Bild an die Texturen des Spiels anhängen</translation>
    </message>
    <message>
      <source>Applied %1.</source>
      <translation>%1 angewendet.</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Anwenden</translation>
    </message>
    <message>
      <source>Apply %1</source>
      <translation>%1 anwenden</translation>
    </message>
    <message numerus="yes">
      <source>Apply %n Mod(s)</source>
      <translation>
        <numerusform>%n Mod anwenden</numerusform>
        <numerusform>%n Mods anwenden</numerusform>
      </translation>
    </message>
    <message>
      <source>Apply Anyway</source>
      <translation>Trotzdem anwenden</translation>
    </message>
    <message>
      <source>Apply mods</source>
      <translation>Mods anwenden</translation>
    </message>
    <message>
      <source>Appraisal</source>
      <translation>Schätzen</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Gebiet</translation>
    </message>
    <message>
      <source>Argument %1 of %2()</source>
      <translation>Argument %1 von %2()</translation>
    </message>
    <message>
      <source>Arial's cutscene</source>
      <translation>Arials Zwischensequenz</translation>
    </message>
    <message>
      <source>Arm armour</source>
      <translation>Armrüstung</translation>
    </message>
    <message>
      <source>Armageddon is cast</source>
      <translation>Armageddon ist gewirkt</translation>
    </message>
    <message>
      <source>Armour</source>
      <translation>Rüstung</translation>
    </message>
    <message>
      <source>Armour and rings</source>
      <translation>Rüstungen und Ringe</translation>
    </message>
    <message>
      <source>Armour kind</source>
      <translation>Rüstungsart</translation>
    </message>
    <message>
      <source>Armour on a man</source>
      <translation>Rüstung (Mann)</translation>
    </message>
    <message>
      <source>Armour on a woman</source>
      <translation>Rüstung (Frau)</translation>
    </message>
    <message>
      <source>Arrow trap</source>
      <translation>Pfeilfalle</translation>
    </message>
    <message>
      <source>Art and Sound</source>
      <translation>Grafik und Klang</translation>
    </message>
    <message>
      <source>As fire and poison do.</source>
      <translation>Wie Feuer und Gift.</translation>
    </message>
    <message>
      <source>As it was before the save of %1 (%2)</source>
      <translation>Stand vor dem Speichern am %1 (%2)</translation>
    </message>
    <message>
      <source>As opened</source>
      <translation>Wie geöffnet</translation>
    </message>
    <message>
      <source>As slimes and sea serpents do.</source>
      <translation>Wie Schleime und Seeschlangen.</translation>
    </message>
    <message>
      <source>As the &amp;system</source>
      <translation>Wie das &amp;System</translation>
    </message>
    <message>
      <source>As the game shows it</source>
      <translation>Wie das Spiel ihn zeigt</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Wie das System</translation>
    </message>
    <message>
      <source>Asked to kill Bishop</source>
      <translation>Soll Bishop töten</translation>
    </message>
    <message>
      <source>Asked to spy on Altara</source>
      <translation>Soll Altara ausspähen</translation>
    </message>
    <message>
      <source>Assembly</source>
      <translation>Assembler</translation>
    </message>
    <message>
      <source>Assets</source>
      <translation>Ressourcen</translation>
    </message>
    <message>
      <source>Assign Floor &amp;Codes</source>
      <translation>Boden&amp;codes zuweisen</translation>
    </message>
    <message>
      <source>Assign floor codes</source>
      <translation>Bodencodes zuweisen</translation>
    </message>
    <message>
      <source>At %1</source>
      <translation>Bei %1</translation>
    </message>
    <message>
      <source>At least</source>
      <translation>Mindestens</translation>
    </message>
    <message>
      <source>Attack</source>
      <translation>Angriff</translation>
    </message>
    <message>
      <source>Attack %1: chance</source>
      <translation>Angriff %1: Chance</translation>
    </message>
    <message>
      <source>Attack %1: damage</source>
      <translation>Angriff %1: Schaden</translation>
    </message>
    <message>
      <source>Attack %1: to hit</source>
      <translation>Angriff %1: Treffer</translation>
    </message>
    <message>
      <source>Attitude</source>
      <translation>Haltung</translation>
    </message>
    <message>
      <source>Attributes</source>
      <translation>Attribute</translation>
    </message>
    <message>
      <source>Automap</source>
      <translation>Automap</translation>
    </message>
    <message>
      <source>Automap is lost</source>
      <translation>Automap geht verloren</translation>
    </message>
    <message>
      <source>Avatar</source>
      <translation>Avatar</translation>
    </message>
    <message>
      <source>Awards experience</source>
      <translation>Vergibt Erfahrung</translation>
    </message>
    <message>
      <source>Back to the &amp;Map</source>
      <translation>Zurück zur &amp;Karte</translation>
    </message>
    <message>
      <source>Backpack</source>
      <translation>Rucksack</translation>
    </message>
    <message>
      <source>Backpack %1</source>
      <translation>Rucksack %1</translation>
    </message>
    <message>
      <source>Backups of %1</source>
      <translation>Sicherungen von %1</translation>
    </message>
    <message>
      <source>Barge part</source>
      <translation>Gefährtteil</translation>
    </message>
    <message>
      <source>Barnacle Wilhelm</source>
      <translation>Barnacle Wilhelm</translation>
    </message>
    <message>
      <source>Barters what the critter carries.</source>
      <translation>Tauscht, was die Kreatur bei sich trägt.</translation>
    </message>
    <message>
      <source>Bash</source>
      <translation>Schlag</translation>
    </message>
    <message>
      <source>Beat Dorstag</source>
      <translation>Dorstag besiegt</translation>
    </message>
    <message>
      <source>Beat Mors Gotha in Killorn</source>
      <translation>Mors Gotha in Killorn besiegt</translation>
    </message>
    <message>
      <source>Beat Zaria</source>
      <translation>Zaria besiegt</translation>
    </message>
    <message>
      <source>Becomes</source>
      <translation>Wird zu</translation>
    </message>
    <message>
      <source>Becomes home</source>
      <translation>Wird Zuhause</translation>
    </message>
    <message>
      <source>Been to the Ice Caverns</source>
      <translation>War in den Ice Caverns</translation>
    </message>
    <message>
      <source>Belongs to</source>
      <translation>Besitzer</translation>
    </message>
    <message>
      <source>Below 0: the strength of a drink</source>
      <translation>Unter 0: die Stärke eines Getränks</translation>
    </message>
    <message>
      <source>Bishop is dead</source>
      <translation>Bishop ist tot</translation>
    </message>
    <message>
      <source>Bishop is free</source>
      <translation>Bishop ist frei</translation>
    </message>
    <message>
      <source>Bliy Skup's chamber</source>
      <translation>Bliy Skups Kammer</translation>
    </message>
    <message>
      <source>Block %1</source>
      <translation>Block %1</translation>
    </message>
    <message>
      <source>Blocks of text</source>
      <translation>Textblöcke</translation>
    </message>
    <message>
      <source>Blog has beaten Dorstag</source>
      <translation>Blog hat Dorstag besiegt</translation>
    </message>
    <message>
      <source>Blood</source>
      <translation>Blut</translation>
    </message>
    <message>
      <source>Bodies</source>
      <translation>Körper</translation>
    </message>
    <message>
      <source>Books and scrolls</source>
      <translation>Bücher und Schriftrollen</translation>
    </message>
    <message>
      <source>Boots</source>
      <translation>Stiefel</translation>
    </message>
    <message>
      <source>Bosses</source>
      <translation>Bosse</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Beides</translation>
    </message>
    <message>
      <source>Both texts as one</source>
      <translation>Beide Texte als einer</translation>
    </message>
    <message>
      <source>Bounce</source>
      <translation>Abprall</translation>
    </message>
    <message>
      <source>Breakpoint</source>
      <translation>Haltepunkt</translation>
    </message>
    <message>
      <source>Brightness</source>
      <translation>Helligkeit</translation>
    </message>
    <message>
      <source>Bring it to size</source>
      <translation>Größe anpassen</translation>
    </message>
    <message>
      <source>Britannia</source>
      <translation>Britannia</translation>
    </message>
    <message>
      <source>Brought Josie water</source>
      <translation>Josie Wasser gebracht</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>Durchsuchen…</translation>
    </message>
    <message>
      <source>Brush</source>
      <translation>Pinsel</translation>
    </message>
    <message>
      <source>Brush bar</source>
      <translation>Pinselleiste</translation>
    </message>
    <message>
      <source>Brush size</source>
      <translation>Pinselgröße</translation>
    </message>
    <message>
      <source>Build</source>
      <translation>Bauen</translation>
    </message>
    <message>
      <source>Built: %1</source>
      <translation>Gebaut: %1</translation>
    </message>
    <message>
      <source>Burn time</source>
      <translation>Brenndauer</translation>
    </message>
    <message>
      <source>Buttons</source>
      <translation>Knöpfe</translation>
    </message>
    <message>
      <source>Byte %1</source>
      <translation>Byte %1</translation>
    </message>
    <message>
      <source>Byte %1, bit %2</source>
      <translation>Byte %1, Bit %2</translation>
    </message>
    <message>
      <source>Byte %1, bits %2-%3</source>
      <translation>Byte %1, Bits %2-%3</translation>
    </message>
    <message>
      <source>Bytes</source>
      <translation>Bytes</translation>
    </message>
    <message>
      <source>Bytes are written as pairs of hexadecimal digits.</source>
      <translation>Bytes werden als Paare von Hexadezimalziffern geschrieben.</translation>
    </message>
    <message numerus="yes">
      <source>CNV.ARK has no slot %1: it has %n slot(s).</source>
      <translation>
        <numerusform>CNV.ARK hat keinen Platz %1: Die Datei hat %n Platz.</numerusform>
        <numerusform>CNV.ARK hat keinen Platz %1: Die Datei hat %n Plätze.</numerusform>
      </translation>
    </message>
    <message>
      <source>CNV.ARK is damaged, so it is left as it is: %1.</source>
      <translation>CNV.ARK ist beschädigt und bleibt daher unverändert: %1.</translation>
    </message>
    <message>
      <source>Can be locked again</source>
      <translation>Wieder abschließbar</translation>
    </message>
    <message>
      <source>Can be owned</source>
      <translation>Kann Besitzer haben</translation>
    </message>
    <message>
      <source>Can be taken</source>
      <translation>Aufhebbar</translation>
    </message>
    <message>
      <source>Can be walked to</source>
      <translation>Zu Fuß erreichbar</translation>
    </message>
    <message>
      <source>Can carry</source>
      <translation>Tragkraft</translation>
    </message>
    <message>
      <source>Cancel or Select &amp;Nothing</source>
      <translation>Abbrechen oder &amp;nichts auswählen</translation>
    </message>
    <message>
      <source>Cannot</source>
      <translation>Unerreichbar</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Kapazität</translation>
    </message>
    <message>
      <source>Carried objects</source>
      <translation>Getragene Objekte</translation>
    </message>
    <message>
      <source>Carries %1 of %2 stones.</source>
      <translation>Trägt %1 von %2 Stein.</translation>
    </message>
    <message>
      <source>Carries: %1</source>
      <translation>Hat dabei: %1</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Fall</translation>
    </message>
    <message>
      <source>Casting skill</source>
      <translation>Zauberkunst</translation>
    </message>
    <message>
      <source>Castle plot</source>
      <translation>Handlung in der Burg</translation>
    </message>
    <message>
      <source>Casts spells</source>
      <translation>Zaubert</translation>
    </message>
    <message>
      <source>Catalogue for translators (*.po)</source>
      <translation>Katalog für Übersetzer (*.po)</translation>
    </message>
    <message>
      <source>Chains</source>
      <translation>Ketten</translation>
    </message>
    <message>
      <source>Chains of triggers and traps</source>
      <translation>Ketten aus Auslösern und Fallen</translation>
    </message>
    <message>
      <source>Chance in percent</source>
      <translation>Chance in Prozent</translation>
    </message>
    <message>
      <source>Change a global of %1</source>
      <translation>Globale Variable von %1 ändern</translation>
    </message>
    <message>
      <source>Change a texture entry</source>
      <translation>Textureintrag ändern</translation>
    </message>
    <message>
      <source>Change an entry</source>
      <translation>Eintrag ändern</translation>
    </message>
    <message>
      <source>Change string %1</source>
      <translation>Text %1 ändern</translation>
    </message>
    <message>
      <source>Change the ceiling</source>
      <translation>Decke ändern</translation>
    </message>
    <message>
      <source>Change “%1” of %2</source>
      <translation>„%1“ für %2 ändern</translation>
    </message>
    <message>
      <source>Change “%1” of tile %2</source>
      <translation>„%1“ von Feld %2 ändern</translation>
    </message>
    <message>
      <source>Change, replace or find the chosen texture</source>
      <translation>Die gewählte Textur ändern, ersetzen oder finden</translation>
    </message>
    <message numerus="yes">
      <source>Changed %n object(s).</source>
      <translation>
        <numerusform>%n Objekt geändert.</numerusform>
        <numerusform>%n Objekte geändert.</numerusform>
      </translation>
    </message>
    <message>
      <source>Changes the talker; -1 keeps a field</source>
      <translation>Ändert den Sprecher; -1 behält eine Eigenschaft bei</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Charakter</translation>
    </message>
    <message>
      <source>Character creation</source>
      <translation>Charaktererstellung</translation>
    </message>
    <message>
      <source>Character level</source>
      <translation>Charakterstufe</translation>
    </message>
    <message>
      <source>Characters are white on black, in cells of %1 × %2 pixels with a pixel between them. Each ends where the rest of its cell is transparent.</source>
      <translation>Die Zeichen stehen weiß auf schwarz in Zellen von %1 × %2 Pixeln mit einem Pixel Abstand. Jedes endet dort, wo der Rest seiner Zelle transparent ist.</translation>
    </message>
    <message>
      <source>Charge speed</source>
      <translation>Ausholtempo</translation>
    </message>
    <message>
      <source>Charges</source>
      <translation>Ladungen</translation>
    </message>
    <message>
      <source>Choose DOSBo&amp;x…</source>
      <translation>D&amp;OSBox wählen…</translation>
    </message>
    <message>
      <source>Choose E&amp;xult…</source>
      <translation>E&amp;xult wählen…</translation>
    </message>
    <message>
      <source>Choose Journey Onward, and restore slot 1, “%1”.</source>
      <translation>Wählen Sie „Journey Onward“ und laden Sie Platz 1, „%1“.</translation>
    </message>
    <message>
      <source>Choose a door texture to edit it.</source>
      <translation>Wählen Sie eine Türtextur, um sie zu bearbeiten.</translation>
    </message>
    <message>
      <source>Choose a game or save folder</source>
      <translation>Spiel- oder Spielstandordner wählen</translation>
    </message>
    <message>
      <source>Choose a level file</source>
      <translation>Leveldatei wählen</translation>
    </message>
    <message>
      <source>Choose a string above to edit it.</source>
      <translation>Wählen Sie oben einen Text, um ihn zu bearbeiten.</translation>
    </message>
    <message>
      <source>Choose a tile of floor to start on.</source>
      <translation>Wählen Sie ein Bodenfeld als Start.</translation>
    </message>
    <message>
      <source>Choose an action, press Enter, and then press its new key.</source>
      <translation>Wählen Sie eine Aktion, drücken Sie Enter und dann die neue Taste.</translation>
    </message>
    <message>
      <source>Choose an empty folder for a copy of the game</source>
      <translation>Leeren Ordner für eine Kopie des Spiels wählen</translation>
    </message>
    <message>
      <source>Choose an event first.</source>
      <translation>Wählen Sie zuerst ein Ereignis.</translation>
    </message>
    <message>
      <source>Choose an object in the palette first.</source>
      <translation>Wählen Sie zuerst ein Objekt in der Palette.</translation>
    </message>
    <message>
      <source>Choose an object in the palette, then click where it should go.</source>
      <translation>Wählen Sie ein Objekt in der Palette und klicken Sie dann auf die gewünschte Stelle.</translation>
    </message>
    <message>
      <source>Choose one texture first</source>
      <translation>Wählen Sie zuerst genau eine Textur</translation>
    </message>
    <message>
      <source>Choose the %1 program</source>
      <translation>Programm %1 wählen</translation>
    </message>
    <message>
      <source>Choose the entry that gives way to “%1”. All that uses it changes too; the numbers count those uses.</source>
      <translation>Wählen Sie den Eintrag, den „%1“ ersetzt. Alles, was ihn verwendet, ändert sich mit; die Zahlen nennen diese Verwendungen.</translation>
    </message>
    <message>
      <source>Choose the folder of %1</source>
      <translation>Ordner von %1 wählen</translation>
    </message>
    <message>
      <source>Choose the rule's items first.</source>
      <translation>Wählen Sie zuerst die Gegenstände der Regel.</translation>
    </message>
    <message>
      <source>Choose the texture that replaces “%1”.</source>
      <translation>Wählen Sie die Textur, die an die Stelle von „%1“ tritt.</translation>
    </message>
    <message>
      <source>Choose the texture that takes the place of “%1” in this level.</source>
      <translation>Wählen Sie die Textur, die in diesem Level an die Stelle von „%1“ tritt.</translation>
    </message>
    <message>
      <source>Choose the wand's spell first.</source>
      <translation>Wählen Sie zuerst den Zauber des Stabs.</translation>
    </message>
    <message>
      <source>Choose what happens in the row's Event column.</source>
      <translation>Wählen Sie in der Spalte „Ereignis“ der Zeile, was geschieht.</translation>
    </message>
    <message>
      <source>Choose what to compare with: the saved files, a backup, another savegame or the new-game data.</source>
      <translation>Wählen Sie, womit verglichen wird: gespeicherte Dateien, eine Sicherung, ein anderer Spielstand oder die Daten für neue Spiele.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <source>Chunk</source>
      <translation>Chunk</translation>
    </message>
    <message>
      <source>Chunk %1, here alone</source>
      <translation>Chunk %1, nur hier</translation>
    </message>
    <message numerus="yes">
      <source>Chunk %1, shared by %n place(s)</source>
      <translation>
        <numerusform>Chunk %1, an %n Stelle verwendet</numerusform>
        <numerusform>Chunk %1, an %n Stellen verwendet</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Chunk %1: painting changes %n place(s)</source>
      <translation>
        <numerusform>Chunk %1: Malen ändert %n Stelle</numerusform>
        <numerusform>Chunk %1: Malen ändert %n Stellen</numerusform>
      </translation>
    </message>
    <message>
      <source>Chunk map</source>
      <translation>Chunk-Karte</translation>
    </message>
    <message>
      <source>Chunk uses</source>
      <translation>Chunk-Nutzung</translation>
    </message>
    <message>
      <source>Chunks</source>
      <translation>Chunks</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>Clear %1?</source>
      <translation>%1 leeren?</translation>
    </message>
    <message>
      <source>Clear a level</source>
      <translation>Level leeren</translation>
    </message>
    <message>
      <source>Clear the automaps and map notes</source>
      <translation>Automaps und Kartennotizen leeren</translation>
    </message>
    <message>
      <source>Clear the link</source>
      <translation>Verknüpfung löschen</translation>
    </message>
    <message>
      <source>Click a tile or an object, on the map or in 3D, to see and change its fields.</source>
      <translation>Klicken Sie auf der Karte oder in 3D auf ein Feld oder Objekt, um seine Eigenschaften zu sehen und zu ändern.</translation>
    </message>
    <message>
      <source>Click a value to change it for the next talk.</source>
      <translation>Klicken Sie auf einen Wert, um ihn für das nächste Gespräch zu ändern.</translation>
    </message>
    <message>
      <source>Click an object or a tile to inspect it. Drag an object, or selected tiles, to move them. Shift adds.</source>
      <translation>Ein Klick zeigt die Eigenschaften eines Objekts oder Felds. Ziehen verschiebt ein Objekt oder ausgewählte Felder. Umschalt fügt hinzu.</translation>
    </message>
    <message>
      <source>Click an object to see and change its fields. Drag it to another place, or onto a container to put it inside.</source>
      <translation>Klicken Sie auf ein Objekt, um seine Eigenschaften zu sehen und zu ändern. Ziehen Sie es an eine andere Stelle oder auf einen Behälter, um es hineinzulegen.</translation>
    </message>
    <message>
      <source>Click each of the recipe's tiles on the map, in turn</source>
      <translation>Die Felder des Rezepts nacheinander auf der Karte anklicken</translation>
    </message>
    <message>
      <source>Click to paint the joined tiles that agree in what is ticked, or the selection. In 3D it also fills a run of wall.</source>
      <translation>Ein Klick bemalt die zusammenhängenden Felder, die im Angehakten übereinstimmen, oder die Auswahl. In 3D füllt er auch ein Wandstück.</translation>
    </message>
    <message>
      <source>Click to paint. Ctrl-click to mix several.</source>
      <translation>Zum Malen klicken. Strg+Klick mischt mehrere.</translation>
    </message>
    <message>
      <source>Click to paste. The flip and rotate commands turn it first; Escape puts it away.</source>
      <translation>Ein Klick fügt ein. Vorher können Sie spiegeln und drehen; Escape bricht ab.</translation>
    </message>
    <message>
      <source>Click to select all tiles that agree in what the brush bar has ticked. Shift adds, Ctrl subtracts.</source>
      <translation>Ein Klick wählt alle Felder aus, die in dem übereinstimmen, was in der Pinselleiste angehakt ist. Umschalt fügt hinzu, Strg zieht ab.</translation>
    </message>
    <message>
      <source>Click to select it. Double-click to go back to the map.</source>
      <translation>Ein Klick wählt es aus. Ein Doppelklick führt zurück zur Karte.</translation>
    </message>
    <message>
      <source>Click to select the joined tiles that agree in what the brush bar has ticked. Shift adds, Ctrl subtracts.</source>
      <translation>Ein Klick wählt die zusammenhängenden Felder aus, die in dem übereinstimmen, was in der Pinselleiste angehakt ist. Umschalt fügt hinzu, Strg zieht ab.</translation>
    </message>
    <message>
      <source>Click, or End the Drag</source>
      <translation>Klicken oder Ziehen beenden</translation>
    </message>
    <message>
      <source>Clicks pass through it.</source>
      <translation>Klicks gehen hindurch.</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Uhr</translation>
    </message>
    <message>
      <source>Clock %1</source>
      <translation>Uhr %1</translation>
    </message>
    <message>
      <source>Close the find bar</source>
      <translation>Suchleiste schließen</translation>
    </message>
    <message>
      <source>Closes again</source>
      <translation>Schließt wieder</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Combination %1 uses up neither of its items, so the game ignores it.</source>
      <translation>Kombination %1 verbraucht keinen ihrer Gegenstände, daher ignoriert das Spiel sie.</translation>
    </message>
    <message>
      <source>Combination of levers</source>
      <translation>Hebelkombination</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Kombinationen</translation>
    </message>
    <message>
      <source>Command buttons</source>
      <translation>Befehlsknöpfe</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Vergleichen</translation>
    </message>
    <message>
      <source>Compare W&amp;ith</source>
      <translation>&amp;Vergleichen mit</translation>
    </message>
    <message>
      <source>Compare With</source>
      <translation>Vergleichen mit</translation>
    </message>
    <message>
      <source>Compare with: %1</source>
      <translation>Vergleichen mit: %1</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Vergleich läuft…</translation>
    </message>
    <message>
      <source>Compass</source>
      <translation>Kompass</translation>
    </message>
    <message>
      <source>Condition</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <source>Condition words</source>
      <translation>Zustandswörter</translation>
    </message>
    <message>
      <source>Conditions and keys</source>
      <translation>Zustände und Schlüssel</translation>
    </message>
    <message>
      <source>Conflict: the same key belongs to %1.</source>
      <translation>Konflikt: Dieselbe Taste gehört zu %1.</translation>
    </message>
    <message>
      <source>Containers</source>
      <translation>Behälter</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Fortsetzen</translation>
    </message>
    <message>
      <source>Conversation</source>
      <translation>Gespräch</translation>
    </message>
    <message>
      <source>Conversation %1</source>
      <translation>Gespräch %1</translation>
    </message>
    <message>
      <source>Conversation %1 gives too few arguments to %2.</source>
      <translation>Gespräch %1 übergibt zu wenige Argumente an %2.</translation>
    </message>
    <message>
      <source>Conversation %1 of CNV.ARK cannot be read: %2.</source>
      <translation>Gespräch %1 in CNV.ARK lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
      <source>Conversation %1, line %2: %3</source>
      <translation>Gespräch %1, Zeile %2: %3</translation>
    </message>
    <message>
      <source>Conversation Globals</source>
      <translation>Gesprächsvariablen</translation>
    </message>
    <message>
      <source>Conversation globals</source>
      <translation>Globale Gesprächsvariablen</translation>
    </message>
    <message>
      <source>Conversation screen</source>
      <translation>Gesprächsbildschirm</translation>
    </message>
    <message>
      <source>Conversations</source>
      <translation>Gespräche</translation>
    </message>
    <message>
      <source>Conversations are in the game's DATA/CNV.ARK, which was not found. Open the game's folder, or a savegame within it.</source>
      <translation>Gespräche stehen in der Datei DATA/CNV.ARK des Spiels, die nicht gefunden wurde. Öffnen Sie den Spielordner oder einen Spielstand darin.</translation>
    </message>
    <message>
      <source>Copy some tiles first.</source>
      <translation>Kopieren Sie zuerst einige Felder.</translation>
    </message>
    <message>
      <source>Corpse</source>
      <translation>Leiche</translation>
    </message>
    <message>
      <source>Correct its record</source>
      <translation>Datensatz berichtigen</translation>
    </message>
    <message>
      <source>Correct the file's table</source>
      <translation>Tabelle der Datei berichtigen</translation>
    </message>
    <message>
      <source>Corridor</source>
      <translation>Gang</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Count them again</source>
      <translation>Neu zählen</translation>
    </message>
    <message>
      <source>Counts above it</source>
      <translation>Zählt darüber</translation>
    </message>
    <message>
      <source>Counts below it</source>
      <translation>Zählt darunter</translation>
    </message>
    <message>
      <source>Create</source>
      <translation>Erstellen</translation>
    </message>
    <message>
      <source>Create a character to start a new game in your levels.</source>
      <translation>Erstellen Sie einen Charakter, um ein neues Spiel in Ihren Leveln zu beginnen.</translation>
    </message>
    <message>
      <source>Creates</source>
      <translation>Erzeugt</translation>
    </message>
    <message>
      <source>Creatures</source>
      <translation>Kreaturen</translation>
    </message>
    <message>
      <source>Critter</source>
      <translation>Kreatur</translation>
    </message>
    <message>
      <source>Critter slots</source>
      <translation>Kreaturenplätze</translation>
    </message>
    <message>
      <source>Critters</source>
      <translation>Kreaturen</translation>
    </message>
    <message>
      <source>Critters fire it</source>
      <translation>Durch Kreaturen</translation>
    </message>
    <message>
      <source>Crossroads</source>
      <translation>Kreuzung</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>A&amp;usschneiden</translation>
    </message>
    <message>
      <source>Current or grip</source>
      <translation>Strömung oder Haftung</translation>
    </message>
    <message numerus="yes">
      <source>Cut %n tile(s)</source>
      <translation>
        <numerusform>%n Feld ausschneiden</numerusform>
        <numerusform>%n Felder ausschneiden</numerusform>
      </translation>
    </message>
    <message>
      <source>Cut the loop</source>
      <translation>Schleife auftrennen</translation>
    </message>
    <message>
      <source>Cut those links</source>
      <translation>Diese Verknüpfungen trennen</translation>
    </message>
    <message>
      <source>Cutscene %1</source>
      <translation>Zwischensequenz %1</translation>
    </message>
    <message>
      <source>Cutscene to play</source>
      <translation>Anstehende Zwischensequenz</translation>
    </message>
    <message>
      <source>Cutscenes</source>
      <translation>Zwischensequenzen</translation>
    </message>
    <message>
      <source>Cycles</source>
      <translation>Läuft zyklisch</translation>
    </message>
    <message>
      <source>Dais</source>
      <translation>Podest</translation>
    </message>
    <message>
      <source>Damage</source>
      <translation>Schaden</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Daten</translation>
    </message>
    <message>
      <source>Data %1</source>
      <translation>Daten %1</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <source>Death Knight</source>
      <translation>Death Knight</translation>
    </message>
    <message>
      <source>Death Knight alerted</source>
      <translation>Death Knight alarmiert</translation>
    </message>
    <message>
      <source>Death Knight dies</source>
      <translation>Death Knight stirbt</translation>
    </message>
    <message>
      <source>Death Knight fires</source>
      <translation>Death Knight schießt</translation>
    </message>
    <message>
      <source>Death sound</source>
      <translation>Todeslaut</translation>
    </message>
    <message>
      <source>Debugging</source>
      <translation>Fehlersuche</translation>
    </message>
    <message>
      <source>Defense</source>
      <translation>Verteidigung</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Delete %1</source>
      <translation>%1 löschen</translation>
    </message>
    <message numerus="yes">
      <source>Delete %n object(s)</source>
      <translation>
        <numerusform>%n Objekt löschen</numerusform>
        <numerusform>%n Objekte löschen</numerusform>
      </translation>
    </message>
    <message>
      <source>Delete the stamp “%1”?</source>
      <translation>Den Stempel „%1“ löschen?</translation>
    </message>
    <message>
      <source>Deletes</source>
      <translation>Löscht</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <source>Described</source>
      <translation>Beschrieben</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <source>Destination word</source>
      <translation>Zielortwort</translation>
    </message>
    <message>
      <source>Destroys an item of the talker's; 1 if there was one</source>
      <translation>Zerstört einen Gegenstand des Sprechers; 1, wenn es einen gab</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <source>Dexterity</source>
      <translation>Geschick</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Unterschied</translation>
    </message>
    <message>
      <source>Difficulty</source>
      <translation>Schwierigkeit</translation>
    </message>
    <message>
      <source>Difficulty ÷ 3</source>
      <translation>Schwierigkeit ÷ 3</translation>
    </message>
    <message>
      <source>Dig a Maze</source>
      <translation>Labyrinth graben</translation>
    </message>
    <message>
      <source>Digitised</source>
      <translation>Digitalisiert</translation>
    </message>
    <message>
      <source>Digitised sounds</source>
      <translation>Digitalisierte Klänge</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Ausblenden</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <source>Distant floors</source>
      <translation>Ferne Böden</translation>
    </message>
    <message>
      <source>Distant walls</source>
      <translation>Ferne Wände</translation>
    </message>
    <message>
      <source>Dividing height</source>
      <translation>Trennhöhe</translation>
    </message>
    <message>
      <source>Djinn capture</source>
      <translation>Fang des Dschinns</translation>
    </message>
    <message>
      <source>Doctor Schabbs</source>
      <translation>Doktor Schabbs</translation>
    </message>
    <message>
      <source>Done. Edit &gt; Undo takes all of it back.</source>
      <translation>Fertig. Bearbeiten &gt; Rückgängig nimmt alles zurück.</translation>
    </message>
    <message>
      <source>Done. Nothing has changed.</source>
      <translation>Fertig. Nichts wurde geändert.</translation>
    </message>
    <message>
      <source>Door</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Door bit</source>
      <translation>Türbit</translation>
    </message>
    <message>
      <source>Door direction</source>
      <translation>Türrichtung</translation>
    </message>
    <message>
      <source>Door skill</source>
      <translation>Türgeschick</translation>
    </message>
    <message>
      <source>Door textures</source>
      <translation>Türtexturen</translation>
    </message>
    <message>
      <source>Doors</source>
      <translation>Türen</translation>
    </message>
    <message>
      <source>Dr&amp;y Run</source>
      <translation>Probelau&amp;f</translation>
    </message>
    <message>
      <source>Drag a line to paint it with what is ticked in the brush bar.</source>
      <translation>Ziehen Sie eine Linie, um sie mit dem zu bemalen, was in der Pinselleiste angehakt ist.</translation>
    </message>
    <message>
      <source>Drag a rectangle to paint it with what is ticked. Shift makes it square.</source>
      <translation>Ziehen Sie ein Rechteck auf, um es mit dem Angehakten zu bemalen. Umschalt macht es quadratisch.</translation>
    </message>
    <message>
      <source>Drag an ellipse to paint it with what is ticked. Shift makes it round.</source>
      <translation>Ziehen Sie eine Ellipse auf, um sie mit dem Angehakten zu bemalen. Umschalt macht sie rund.</translation>
    </message>
    <message>
      <source>Drag from a lever, a tile, a trigger or a trap to the door or trap that it should set off.</source>
      <translation>Von einem Hebel, Feld, Auslöser oder einer Falle zu der Tür oder Falle ziehen, die ausgelöst werden soll.</translation>
    </message>
    <message>
      <source>Drag from its dot to another node to wire them.</source>
      <translation>Ziehen Sie von seinem Punkt zu einem anderen Knoten, um beide zu verbinden.</translation>
    </message>
    <message>
      <source>Drag from one floor to a higher or lower one to join them with slopes.</source>
      <translation>Ziehen Sie von einem Boden zu einem höheren oder tieferen, um beide durch Schrägen zu verbinden.</translation>
    </message>
    <message>
      <source>Drag from one floor to a higher or lower one to join them with steps.</source>
      <translation>Ziehen Sie von einem Boden zu einem höheren oder tieferen, um beide durch Stufen zu verbinden.</translation>
    </message>
    <message>
      <source>Drag from one floor to another that is higher or lower.</source>
      <translation>Ziehen Sie von einem Boden zu einem höheren oder tieferen.</translation>
    </message>
    <message>
      <source>Drag over corners of rock to turn them into diagonals.</source>
      <translation>Ziehen Sie über Felsecken, um sie zu Diagonalen zu machen.</translation>
    </message>
    <message>
      <source>Drag the pointer %1</source>
      <translation>Zeiger nach %1 ziehen</translation>
    </message>
    <message>
      <source>Drag to carve a corridor at the height where it starts. Shift bends it the other way.</source>
      <translation>Ziehen gräbt einen Gang auf der Höhe seines Anfangs. Umschalt knickt ihn andersherum ab.</translation>
    </message>
    <message>
      <source>Drag to carve a room from the rock, with the brush's height and textures.</source>
      <translation>Ziehen schlägt einen Raum in den Fels, mit der Höhe und den Texturen des Pinsels.</translation>
    </message>
    <message>
      <source>Drag to paint what is ticked in the brush bar. The right button picks up a tile.</source>
      <translation>Ziehen malt, was in der Pinselleiste angehakt ist. Die rechte Taste nimmt ein Feld auf.</translation>
    </message>
    <message>
      <source>Drag to reveal tiles, and with the right button to hide them. Faint tiles are not on the player's map. Double-click to write a note.</source>
      <translation>Ziehen deckt Felder auf, mit der rechten Maustaste verbirgt es sie. Blasse Felder fehlen auf der Karte des Spielers. Ein Doppelklick schreibt eine Notiz.</translation>
    </message>
    <message>
      <source>Drag to select tiles. Shift adds, Ctrl subtracts.</source>
      <translation>Ziehen wählt Felder aus. Umschalt fügt hinzu, Strg zieht ab.</translation>
    </message>
    <message>
      <source>Drag to turn it. The wheel zooms.</source>
      <translation>Zum Drehen ziehen. Das Mausrad zoomt.</translation>
    </message>
    <message>
      <source>Drag to turn tiles back into rock. Objects stay where they are.</source>
      <translation>Ziehen macht Felder wieder zu Fels. Objekte bleiben, wo sie sind.</translation>
    </message>
    <message>
      <source>Dragons</source>
      <translation>Drachen</translation>
    </message>
    <message>
      <source>Drawn as</source>
      <translation>Dargestellt als</translation>
    </message>
    <message>
      <source>Dreamt of the Void</source>
      <translation>Vom Void geträumt</translation>
    </message>
    <message>
      <source>Drop chunks that no place uses</source>
      <translation>Unbenutzte Chunks verwerfen</translation>
    </message>
    <message>
      <source>Drop the player on an open tile. Page Up and Page Down change the level on the way.</source>
      <translation>Setzen Sie den Spieler auf einem offenen Feld ab. Bild auf und Bild ab wechseln unterwegs das Level.</translation>
    </message>
    <message>
      <source>Drop what has not been applied</source>
      <translation>Verwerfen, was nicht angewendet wurde</translation>
    </message>
    <message>
      <source>Drops the gold key.</source>
      <translation>Lässt den Goldschlüssel fallen.</translation>
    </message>
    <message>
      <source>Drunkenness</source>
      <translation>Trunkenheit</translation>
    </message>
    <message>
      <source>Dry Run</source>
      <translation>Probelauf</translation>
    </message>
    <message>
      <source>Dungeon %1</source>
      <translation>Dungeon %1</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplizieren</translation>
    </message>
    <message>
      <source>Duplicate %1</source>
      <translation>%1 duplizieren</translation>
    </message>
    <message>
      <source>Duplicate a level</source>
      <translation>Level duplizieren</translation>
    </message>
    <message>
      <source>Duplicate a map</source>
      <translation>Karte duplizieren</translation>
    </message>
    <message>
      <source>Duplicate in the inventory</source>
      <translation>Im Inventar duplizieren</translation>
    </message>
    <message>
      <source>Durability</source>
      <translation>Haltbarkeit</translation>
    </message>
    <message>
      <source>Each entry</source>
      <translation>Jeder Eintrag</translation>
    </message>
    <message>
      <source>Edges of the scroll</source>
      <translation>Ränder der Schriftrolle</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Bearbeiten</translation>
    </message>
    <message>
      <source>Edit the conversation of %1</source>
      <translation>Gespräch von %1 bearbeiten</translation>
    </message>
    <message>
      <source>Edits go into its patch folder, which Exult reads first.</source>
      <translation>Änderungen kommen in seinen Patch-Ordner, den Exult zuerst liest.</translation>
    </message>
    <message>
      <source>Edits go into the mod's own folder.</source>
      <translation>Änderungen kommen in den eigenen Ordner des Mods.</translation>
    </message>
    <message>
      <source>Edits show in new games only. Savegames keep their own levels.</source>
      <translation>Änderungen zeigen sich nur in neuen Spielen. Spielstände behalten ihre eigenen Level.</translation>
    </message>
    <message>
      <source>Edits show in new games, and on floors not yet entered.</source>
      <translation>Änderungen zeigen sich in neuen Spielen und auf noch nicht betretenen Etagen.</translation>
    </message>
    <message>
      <source>Edits show when you restore this savegame, and nowhere else.</source>
      <translation>Änderungen zeigen sich nur, wenn Sie diesen Spielstand laden.</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Effekt</translation>
    </message>
    <message>
      <source>Eggs</source>
      <translation>Eier</translation>
    </message>
    <message>
      <source>Eight to a step of the floor</source>
      <translation>Acht je Bodenstufe</translation>
    </message>
    <message>
      <source>Eighths of a turn</source>
      <translation>Achteldrehungen</translation>
    </message>
    <message>
      <source>Ellipse</source>
      <translation>Ellipse</translation>
    </message>
    <message>
      <source>Empty strings</source>
      <translation>Leere Texte</translation>
    </message>
    <message>
      <source>Enchantment</source>
      <translation>Verzauberung</translation>
    </message>
    <message>
      <source>End the note</source>
      <translation>Notiz abschließen</translation>
    </message>
    <message>
      <source>End the talk</source>
      <translation>Das Gespräch beenden</translation>
    </message>
    <message>
      <source>Enemies</source>
      <translation>Gegner</translation>
    </message>
    <message>
      <source>Episode %1</source>
      <translation>Episode %1</translation>
    </message>
    <message>
      <source>Episode %1, floor %2</source>
      <translation>Episode %1, Etage %2</translation>
    </message>
    <message>
      <source>Equals</source>
      <translation>Gleich</translation>
    </message>
    <message>
      <source>Eraser</source>
      <translation>Radierer</translation>
    </message>
    <message>
      <source>Ethereal Void</source>
      <translation>Ethereal Void</translation>
    </message>
    <message>
      <source>Even in conversation</source>
      <translation>Auch im Gespräch</translation>
    </message>
    <message>
      <source>Even when seen</source>
      <translation>Auch in Sicht</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Ereignis</translation>
    </message>
    <message>
      <source>Every chunk is in use.</source>
      <translation>Jeder Chunk wird verwendet.</translation>
    </message>
    <message>
      <source>Every game variable is in use.</source>
      <translation>Alle Spielvariablen sind vergeben.</translation>
    </message>
    <message>
      <source>Every identity has a name, a critter or a conversation already.</source>
      <translation>Jede Identität hat schon einen Namen, eine Kreatur oder ein Gespräch.</translation>
    </message>
    <message>
      <source>Every level slot is in use. Clear a level to start it afresh.</source>
      <translation>Alle Levelplätze sind belegt. Leeren Sie ein Level, um es neu zu beginnen.</translation>
    </message>
    <message>
      <source>Every time</source>
      <translation>Jedes Mal</translation>
    </message>
    <message>
      <source>Everything</source>
      <translation>Alles</translation>
    </message>
    <message>
      <source>Everywhere</source>
      <translation>Überall</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Beispiele</translation>
    </message>
    <message>
      <source>Expected %1, but found %2.</source>
      <translation>Erwartet wurde %1, gefunden wurde %2.</translation>
    </message>
    <message>
      <source>Experience</source>
      <translation>Erfahrung</translation>
    </message>
    <message>
      <source>Experience in tenths</source>
      <translation>Erfahrung in Zehnteln</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportieren</translation>
    </message>
    <message>
      <source>Export E&amp;verything…</source>
      <translation>&amp;Alles exportieren…</translation>
    </message>
    <message>
      <source>Export LEV.ARK</source>
      <translation>LEV.ARK exportieren</translation>
    </message>
    <message>
      <source>Export all text</source>
      <translation>Alle Texte exportieren</translation>
    </message>
    <message>
      <source>Export as Mo&amp;d…</source>
      <translation>Als Mo&amp;d exportieren…</translation>
    </message>
    <message>
      <source>Export as Mod</source>
      <translation>Als Mod exportieren</translation>
    </message>
    <message>
      <source>Export as Pict&amp;ure…</source>
      <translation>Als Bild e&amp;xportieren…</translation>
    </message>
    <message>
      <source>Export everything</source>
      <translation>Alles exportieren</translation>
    </message>
    <message>
      <source>Export everything into</source>
      <translation>Alles exportieren nach</translation>
    </message>
    <message>
      <source>Export into a folder</source>
      <translation>In einen Ordner exportieren</translation>
    </message>
    <message>
      <source>Export the map as a picture</source>
      <translation>Karte als Bild exportieren</translation>
    </message>
    <message>
      <source>Export “%1”</source>
      <translation>„%1“ exportieren</translation>
    </message>
    <message>
      <source>Exported %1.</source>
      <translation>%1 exportiert.</translation>
    </message>
    <message numerus="yes">
      <source>Exported %n asset(s) to %1.</source>
      <translation>
        <numerusform>%n Ressource nach %1 exportiert.</numerusform>
        <numerusform>%n Ressourcen nach %1 exportiert.</numerusform>
      </translation>
    </message>
    <message>
      <source>Exported the text to %1.</source>
      <translation>Text nach %1 exportiert.</translation>
    </message>
    <message>
      <source>Exported to %1.</source>
      <translation>Nach %1 exportiert.</translation>
    </message>
    <message>
      <source>Exported. %1</source>
      <translation>Exportiert. %1</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportieren…</translation>
    </message>
    <message>
      <source>Exult may not find it in an upper-case folder. Rename it to %1</source>
      <translation>Exult findet sie in einem großgeschriebenen Ordner womöglich nicht. Benennen Sie sie in %1 um</translation>
    </message>
    <message>
      <source>Eyes</source>
      <translation>Augen</translation>
    </message>
    <message>
      <source>Facing</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Fast speed</source>
      <translation>Tempo schnell</translation>
    </message>
    <message>
      <source>Fatigue</source>
      <translation>Müdigkeit</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Merkmal</translation>
    </message>
    <message>
      <source>Fettgesicht alerted</source>
      <translation>Fettgesicht alarmiert</translation>
    </message>
    <message>
      <source>Fettgesicht dies</source>
      <translation>Fettgesicht stirbt</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Eigenschaft</translation>
    </message>
    <message>
      <source>Field to set</source>
      <translation>Eigenschaft setzen</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Fill</source>
      <translation>Füllen</translation>
    </message>
    <message>
      <source>Filter keys and locks</source>
      <translation>Schlüssel und Schlösser filtern</translation>
    </message>
    <message>
      <source>Filter objects</source>
      <translation>Objekte filtern</translation>
    </message>
    <message>
      <source>Filter traps</source>
      <translation>Fallen filtern</translation>
    </message>
    <message>
      <source>Filter variables</source>
      <translation>Variablen filtern</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <source>Find Every &amp;Use of This Shape</source>
      <translation>Alle Verwendungen dieser &amp;Form finden</translation>
    </message>
    <message>
      <source>Find and Replace</source>
      <translation>Suchen und Ersetzen</translation>
    </message>
    <message>
      <source>Find. Enter goes on, Shift+Enter goes back</source>
      <translation>Suchen. Enter sucht weiter, Umschalt+Enter zurück</translation>
    </message>
    <message>
      <source>Fine facing</source>
      <translation>Feinrichtung</translation>
    </message>
    <message>
      <source>Finishes moving</source>
      <translation>Beendet Bewegung</translation>
    </message>
    <message>
      <source>Firing %1</source>
      <translation>Wird ausgelöst: %1</translation>
    </message>
    <message>
      <source>First corner</source>
      <translation>Erste Ecke</translation>
    </message>
    <message>
      <source>First entry</source>
      <translation>Erster Eintrag</translation>
    </message>
    <message>
      <source>First frame</source>
      <translation>Erstes Einzelbild</translation>
    </message>
    <message>
      <source>First item</source>
      <translation>Erster Gegenstand</translation>
    </message>
    <message>
      <source>First lever</source>
      <translation>Erster Hebel</translation>
    </message>
    <message>
      <source>Fissif has surrendered</source>
      <translation>Fissif hat sich ergeben</translation>
    </message>
    <message>
      <source>Fix</source>
      <translation>Beheben</translation>
    </message>
    <message numerus="yes">
      <source>Fix %n problem(s)</source>
      <translation>
        <numerusform>%n Problem beheben</numerusform>
        <numerusform>%n Probleme beheben</numerusform>
      </translation>
    </message>
    <message>
      <source>Fix All</source>
      <translation>Alle beheben</translation>
    </message>
    <message>
      <source>Fix all problems</source>
      <translation>Alle Probleme beheben</translation>
    </message>
    <message>
      <source>Fix the errors and the new warnings that have a fix</source>
      <translation>Die Fehler und die neuen Warnungen beheben, für die es eine Lösung gibt</translation>
    </message>
    <message>
      <source>Fix: %1</source>
      <translation>Beheben: %1</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Fest</translation>
    </message>
    <message numerus="yes">
      <source>Fixed %n problem(s).</source>
      <translation>
        <numerusform>%n Problem behoben.</numerusform>
        <numerusform>%n Probleme behoben.</numerusform>
      </translation>
    </message>
    <message>
      <source>Fixed objects</source>
      <translation>Feste Objekte</translation>
    </message>
    <message>
      <source>Fixtures</source>
      <translation>Einbauten</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Flags</translation>
    </message>
    <message>
      <source>Flam rune</source>
      <translation>Flam-Rune</translation>
    </message>
    <message>
      <source>Flasks</source>
      <translation>Flaschen</translation>
    </message>
    <message>
      <source>Flies</source>
      <translation>Fliegt</translation>
    </message>
    <message>
      <source>Flip &amp;Horizontally</source>
      <translation>&amp;Horizontal spiegeln</translation>
    </message>
    <message>
      <source>Flip &amp;Vertically</source>
      <translation>&amp;Vertikal spiegeln</translation>
    </message>
    <message numerus="yes">
      <source>Flip or rotate %n tile(s)</source>
      <translation>
        <numerusform>%n Feld spiegeln oder drehen</numerusform>
        <numerusform>%n Felder spiegeln oder drehen</numerusform>
      </translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>Boden</translation>
    </message>
    <message>
      <source>Floor %1</source>
      <translation>Etage %1</translation>
    </message>
    <message>
      <source>Floor at the bottom</source>
      <translation>Boden unten</translation>
    </message>
    <message>
      <source>Floor at the top</source>
      <translation>Boden oben</translation>
    </message>
    <message>
      <source>Floor shows it</source>
      <translation>Boden zeigt es</translation>
    </message>
    <message>
      <source>Floor terrain</source>
      <translation>Bodengelände</translation>
    </message>
    <message>
      <source>Floor texture</source>
      <translation>Bodentextur</translation>
    </message>
    <message>
      <source>Floor textures</source>
      <translation>Bodentexturen</translation>
    </message>
    <message>
      <source>Floors</source>
      <translation>Böden</translation>
    </message>
    <message>
      <source>Fly back</source>
      <translation>Rückwärts fliegen</translation>
    </message>
    <message>
      <source>Fly down</source>
      <translation>Abwärts fliegen</translation>
    </message>
    <message>
      <source>Fly forward</source>
      <translation>Vorwärts fliegen</translation>
    </message>
    <message>
      <source>Fly left</source>
      <translation>Nach links fliegen</translation>
    </message>
    <message>
      <source>Fly right</source>
      <translation>Nach rechts fliegen</translation>
    </message>
    <message>
      <source>Fly to the selection</source>
      <translation>Zur Auswahl fliegen</translation>
    </message>
    <message>
      <source>Fly up</source>
      <translation>Aufwärts fliegen</translation>
    </message>
    <message>
      <source>Foc&amp;us on Selection</source>
      <translation>Auswahl &amp;fokussieren</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Ordner</translation>
    </message>
    <message>
      <source>Folder:</source>
      <translation>Ordner:</translation>
    </message>
    <message>
      <source>Follow &amp;Teleport</source>
      <translation>&amp;Teleport folgen</translation>
    </message>
    <message>
      <source>Fonts</source>
      <translation>Schriften</translation>
    </message>
    <message>
      <source>Fonts and tiles</source>
      <translation>Schriften und Kacheln</translation>
    </message>
    <message>
      <source>Food</source>
      <translation>Nahrung</translation>
    </message>
    <message>
      <source>Food and drink</source>
      <translation>Essen und Trinken</translation>
    </message>
    <message>
      <source>Food: chance</source>
      <translation>Nahrung: Chance</translation>
    </message>
    <message>
      <source>For killing it</source>
      <translation>Für das Töten der Kreatur</translation>
    </message>
    <message>
      <source>Fought in the castle</source>
      <translation>In der Burg gekämpft</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Einzelbild</translation>
    </message>
    <message numerus="yes">
      <source>Frame %1 of %2 is used %n time(s), but the last is frame %3.</source>
      <translation>
        <numerusform>Einzelbild %1 von %2 wird %n-mal verwendet, das letzte ist aber Einzelbild %3.</numerusform>
        <numerusform>Einzelbild %1 von %2 wird %n-mal verwendet, das letzte ist aber Einzelbild %3.</numerusform>
      </translation>
    </message>
    <message>
      <source>Frame of the view</source>
      <translation>Rahmen der Ansicht</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Einzelbilder</translation>
    </message>
    <message>
      <source>Free the slot</source>
      <translation>Platz freigeben</translation>
    </message>
    <message>
      <source>Friend of Blog</source>
      <translation>Freund von Blog</translation>
    </message>
    <message>
      <source>Friend of Janar</source>
      <translation>Freund von Janar</translation>
    </message>
    <message>
      <source>Friend of the lizardmen</source>
      <translation>Freund der Echsenmenschen</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <source>From 0, ruined, to 63, perfect</source>
      <translation>Von 0 (ruiniert) bis 63 (makellos)</translation>
    </message>
    <message>
      <source>From 0, starving, to 255, full</source>
      <translation>Von 0 (verhungernd) bis 255 (satt)</translation>
    </message>
    <message>
      <source>From the 3D view</source>
      <translation>Aus der 3D-Ansicht</translation>
    </message>
    <message>
      <source>From the ceiling</source>
      <translation>Von der Decke</translation>
    </message>
    <message>
      <source>From west to east, two hexadecimal digits to a tile, and dots for a tile never seen</source>
      <translation>Von West nach Ost, zwei Hexadezimalziffern je Feld und Punkte für ein nie gesehenes Feld</translation>
    </message>
    <message>
      <source>Full charge</source>
      <translation>Volle Wucht</translation>
    </message>
    <message>
      <source>Furniture and fixtures</source>
      <translation>Möbel und Einbauten</translation>
    </message>
    <message>
      <source>G&amp;rid</source>
      <translation>&amp;Raster</translation>
    </message>
    <message>
      <source>Game data</source>
      <translation>Spieldaten</translation>
    </message>
    <message>
      <source>Game data of %1[*]</source>
      <translation>Spieldaten von %1[*]</translation>
    </message>
    <message>
      <source>Garamon is buried</source>
      <translation>Garamon ist begraben</translation>
    </message>
    <message>
      <source>Gear %1</source>
      <translation>Ausrüstung %1</translation>
    </message>
    <message>
      <source>Gear %1: drops</source>
      <translation>Ausrüstung %1: fällt</translation>
    </message>
    <message>
      <source>Gem</source>
      <translation>Edelstein</translation>
    </message>
    <message>
      <source>Gems treated</source>
      <translation>Behandelte Edelsteine</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Allgemein</translation>
    </message>
    <message>
      <source>General Fettgesicht</source>
      <translation>General Fettgesicht</translation>
    </message>
    <message>
      <source>Gift</source>
      <translation>Geschenk</translation>
    </message>
    <message>
      <source>Giftmacher alerted</source>
      <translation>Giftmacher alarmiert</translation>
    </message>
    <message>
      <source>Giftmacher dies</source>
      <translation>Giftmacher stirbt</translation>
    </message>
    <message>
      <source>Give it the room's floor code</source>
      <translation>Den Bodencode des Raums zuweisen</translation>
    </message>
    <message>
      <source>Give it to the selected %1</source>
      <translation>Der ausgewählten Kreatur (%1) geben</translation>
    </message>
    <message>
      <source>Give it to the selected %1, in place of its own</source>
      <translation>Der ausgewählten Kreatur (%1) statt ihres eigenen geben</translation>
    </message>
    <message>
      <source>Give it to the selected critter (there is none)</source>
      <translation>Der ausgewählten Kreatur geben (keine ausgewählt)</translation>
    </message>
    <message>
      <source>Give the full path of a folder. It need not exist yet.</source>
      <translation>Geben Sie den vollständigen Pfad eines Ordners an. Er muss noch nicht existieren.</translation>
    </message>
    <message>
      <source>Give the player: %1</source>
      <translation>Dem Spieler geben: %1</translation>
    </message>
    <message>
      <source>Give up your unsaved edits?</source>
      <translation>Ihre ungespeicherten Änderungen verwerfen?</translation>
    </message>
    <message>
      <source>Gives an object to the talker</source>
      <translation>Gibt dem Sprecher ein Objekt</translation>
    </message>
    <message>
      <source>Globals</source>
      <translation>Globale Variablen</translation>
    </message>
    <message>
      <source>Gloves</source>
      <translation>Hände</translation>
    </message>
    <message>
      <source>Go On</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <source>Go back to the globals and quest flags of the project</source>
      <translation>Zu den globalen Variablen und Quest-Flags des Projekts zurückkehren</translation>
    </message>
    <message>
      <source>Go to x,y</source>
      <translation>Gehe zu x,y</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>Goal word</source>
      <translation>Zielwort</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Graph</translation>
    </message>
    <message>
      <source>Graphics chunks</source>
      <translation>Grafik-Chunks</translation>
    </message>
    <message>
      <source>Greed</source>
      <translation>Gier</translation>
    </message>
    <message>
      <source>Greeting</source>
      <translation>Begrüßung</translation>
    </message>
    <message>
      <source>Gretel Grosse</source>
      <translation>Gretel Grosse</translation>
    </message>
    <message>
      <source>Gretel alerted</source>
      <translation>Gretel alarmiert</translation>
    </message>
    <message>
      <source>Gretel dies</source>
      <translation>Gretel stirbt</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Half the depth</source>
      <translation>Halbe Tiefe</translation>
    </message>
    <message>
      <source>Half the width</source>
      <translation>Halbe Breite</translation>
    </message>
    <message>
      <source>Hallucination</source>
      <translation>Halluzination</translation>
    </message>
    <message>
      <source>Hands an item to the player: 0 none, 1 given, 2 dropped, 3 failed</source>
      <translation>Gibt dem Spieler einen Gegenstand: 0 keiner, 1 übergeben, 2 abgelegt, 3 fehlgeschlagen</translation>
    </message>
    <message>
      <source>Hands an object over: 0 none, 1 given, 2 dropped, 3 failed</source>
      <translation>Übergibt ein Objekt: 0 keines, 1 übergeben, 2 abgelegt, 3 fehlgeschlagen</translation>
    </message>
    <message>
      <source>Hands over an item that the critter carries, once.</source>
      <translation>Übergibt einmalig einen Gegenstand, den die Kreatur bei sich trägt.</translation>
    </message>
    <message>
      <source>Hans Grosse</source>
      <translation>Hans Grosse</translation>
    </message>
    <message>
      <source>Hans alerted</source>
      <translation>Hans alarmiert</translation>
    </message>
    <message>
      <source>Hans dies</source>
      <translation>Hans stirbt</translation>
    </message>
    <message>
      <source>Hard to pick</source>
      <translation>Schlossstärke</translation>
    </message>
    <message>
      <source>Has Blog's gem</source>
      <translation>Hat Blogs Edelstein</translation>
    </message>
    <message>
      <source>Has Bronus's book for Morlock</source>
      <translation>Hat Bronus’ Buch für Morlock</translation>
    </message>
    <message>
      <source>Has Mors Gotha's spellbook</source>
      <translation>Hat Mors Gothas Zauberbuch</translation>
    </message>
    <message>
      <source>Has a sound</source>
      <translation>Hat einen Klang</translation>
    </message>
    <message>
      <source>Has hatched</source>
      <translation>Ist geschlüpft</translation>
    </message>
    <message>
      <source>Has the Trilkhai's quest</source>
      <translation>Hat die Quest der Trilkhai</translation>
    </message>
    <message>
      <source>Has the djinn bottle</source>
      <translation>Hat die Dschinnflasche</translation>
    </message>
    <message>
      <source>Head</source>
      <translation>Kopf</translation>
    </message>
    <message>
      <source>Head armour</source>
      <translation>Kopfrüstung</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <source>Heard Lobar on the virtues</source>
      <translation>Lobar über die Tugenden gehört</translation>
    </message>
    <message>
      <source>Heard of Altara from Bishop</source>
      <translation>Durch Bishop von Altara gehört</translation>
    </message>
    <message>
      <source>Heard of Javra</source>
      <translation>Von Javra gehört</translation>
    </message>
    <message>
      <source>Heard of the Listener</source>
      <translation>Vom Listener gehört</translation>
    </message>
    <message>
      <source>Heard of the gem from Bishop</source>
      <translation>Durch Bishop vom Edelstein gehört</translation>
    </message>
    <message>
      <source>Heard the wisps on the Trilkhai</source>
      <translation>Die Irrlichter über die Trilkhai gehört</translation>
    </message>
    <message>
      <source>Hearing</source>
      <translation>Gehör</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Höhen</translation>
    </message>
    <message>
      <source>Helping the Data Integrator</source>
      <translation>Hilft dem Data Integrator</translation>
    </message>
    <message>
      <source>Helping the Talorids</source>
      <translation>Hilft den Taloriden</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Verbergen</translation>
    </message>
    <message>
      <source>Hide Level</source>
      <translation>Level verbergen</translation>
    </message>
    <message>
      <source>Hide on the automap</source>
      <translation>Auf der Automap verbergen</translation>
    </message>
    <message>
      <source>Hide what stands above this height. 4 takes off the roofs of the ground floor</source>
      <translation>Ausblenden, was über dieser Höhe steht. 4 nimmt die Dächer des Erdgeschosses ab</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Verlauf</translation>
    </message>
    <message>
      <source>Hit points</source>
      <translation>Trefferpunkte</translation>
    </message>
    <message>
      <source>Hitler</source>
      <translation>Hitler</translation>
    </message>
    <message>
      <source>Hitler alerted</source>
      <translation>Hitler alarmiert</translation>
    </message>
    <message>
      <source>Hitler dies</source>
      <translation>Hitler stirbt</translation>
    </message>
    <message>
      <source>Hitler's armour breaks</source>
      <translation>Hitlers Panzerung bricht</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Enthält</translation>
    </message>
    <message>
      <source>Home</source>
      <translation>Zuhause</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Stunde</translation>
    </message>
    <message>
      <source>How bright each is, and how long it burns. The last eight rows are wands.</source>
      <translation>Wie hell jede ist und wie lange sie brennt. Die letzten acht Zeilen sind Zauberstäbe.</translation>
    </message>
    <message>
      <source>How fast a blow builds up</source>
      <translation>Wie schnell ein Schlag an Wucht gewinnt</translation>
    </message>
    <message>
      <source>How hard it is to notice. At 0 there is no test.</source>
      <translation>Wie schwer es zu bemerken ist. Bei 0 gibt es keine Probe.</translation>
    </message>
    <message>
      <source>How many places share this chunk</source>
      <translation>Wie viele Stellen sich diesen Chunk teilen</translation>
    </message>
    <message>
      <source>How many times in 63 it makes nothing</source>
      <translation>In wie vielen von 63 Fällen nichts entsteht</translation>
    </message>
    <message>
      <source>How many variables in a row are joined before the test</source>
      <translation>Wie viele aufeinanderfolgende Variablen vor der Prüfung verbunden werden</translation>
    </message>
    <message>
      <source>How much each holds, and of what.</source>
      <translation>Wie viel jeder fasst, und wovon.</translation>
    </message>
    <message>
      <source>How much it drops</source>
      <translation>Wie viel die Kreatur fallen lässt</translation>
    </message>
    <message>
      <source>How well each feeds. A negative value is the strength of a drink.</source>
      <translation>Wie gut jede Speise sättigt. Ein negativer Wert ist die Stärke eines Getränks.</translation>
    </message>
    <message>
      <source>How well it opens doors</source>
      <translation>Wie gut die Kreatur Türen öffnet</translation>
    </message>
    <message>
      <source>How well it resists being removed from a full level</source>
      <translation>Wie gut es dem Entfernen aus einem vollen Level widersteht</translation>
    </message>
    <message>
      <source>Hunger</source>
      <translation>Hunger</translation>
    </message>
    <message>
      <source>Hurts</source>
      <translation>Verletzt</translation>
    </message>
    <message>
      <source>Ice</source>
      <translation>Eis</translation>
    </message>
    <message>
      <source>Ice Caverns</source>
      <translation>Ice Caverns</translation>
    </message>
    <message>
      <source>Ice Caverns' line is cut</source>
      <translation>Linie der Ice Caverns ist gekappt</translation>
    </message>
    <message>
      <source>Identity</source>
      <translation>Identität</translation>
    </message>
    <message>
      <source>If it is new</source>
      <translation>Falls neu</translation>
    </message>
    <message>
      <source>If you have played and saved since opening it, its levels would go back to the older ones that you edited. What is there now is kept as a backup.</source>
      <translation>Wenn Sie seit dem Öffnen gespielt und gespeichert haben, fallen die Level auf die älteren zurück, die Sie bearbeitet haben. Der jetzige Inhalt bleibt als Sicherung erhalten.</translation>
    </message>
    <message>
      <source>Import %1</source>
      <translation>%1 importieren</translation>
    </message>
    <message>
      <source>Import a file in its place. You can also drop one here</source>
      <translation>Eine Datei an seiner Stelle importieren. Sie können auch eine hier ablegen</translation>
    </message>
    <message>
      <source>Import a level</source>
      <translation>Level importieren</translation>
    </message>
    <message>
      <source>Import from %1</source>
      <translation>Aus %1 importieren</translation>
    </message>
    <message>
      <source>Import from the level file of a game or a save</source>
      <translation>Aus der Leveldatei eines Spiels oder Spielstands importieren</translation>
    </message>
    <message>
      <source>Import text</source>
      <translation>Text importieren</translation>
    </message>
    <message>
      <source>Imported as %1. The game gets it when you save.</source>
      <translation>Als %1 importiert. Das Spiel erhält es beim Speichern.</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Importieren…</translation>
    </message>
    <message>
      <source>In a menu with conditions, no two answers may have the same words.</source>
      <translation>In einem Menü mit Bedingungen dürfen keine zwei Antworten gleich lauten.</translation>
    </message>
    <message>
      <source>In all strings that are listed</source>
      <translation>In allen aufgelisteten Texten</translation>
    </message>
    <message>
      <source>In ambush</source>
      <translation>Im Hinterhalt</translation>
    </message>
    <message>
      <source>In barter</source>
      <translation>Beim Tauschhandel</translation>
    </message>
    <message>
      <source>In chunks</source>
      <translation>In Chunks</translation>
    </message>
    <message>
      <source>In front of it</source>
      <translation>Davor</translation>
    </message>
    <message>
      <source>In lifts. A storey has five.</source>
      <translation>In Höhenstufen. Ein Stockwerk hat fünf.</translation>
    </message>
    <message>
      <source>In pixels of the game's map screen, from the lower left</source>
      <translation>In Pixeln des Kartenbildschirms im Spiel, von links unten</translation>
    </message>
    <message>
      <source>In plain tones, without the game's instruments.</source>
      <translation>In einfachen Tönen, ohne die Instrumente des Spiels.</translation>
    </message>
    <message>
      <source>In steps of a quarter tile. The player can walk on 0 to 13.</source>
      <translation>In Schritten von einem Viertelfeld. Der Spieler kann auf 0 bis 13 gehen.</translation>
    </message>
    <message>
      <source>In steps of twenty minutes</source>
      <translation>In Schritten von zwanzig Minuten</translation>
    </message>
    <message>
      <source>In tenths of a stone</source>
      <translation>In Zehnteln eines Steins</translation>
    </message>
    <message>
      <source>In tenths of a stone.</source>
      <translation>In Zehntel-Stone.</translation>
    </message>
    <message>
      <source>In tenths of a stone. With the game's COMOBJ.DAT it follows the inventory.</source>
      <translation>In Zehntel-Stone. Mit der COMOBJ.DAT des Spiels folgt sie dem Inventar.</translation>
    </message>
    <message>
      <source>In the chosen string, and go on to the next</source>
      <translation>Im gewählten Text, dann weiter zum nächsten</translation>
    </message>
    <message>
      <source>In the game's colours</source>
      <translation>In den Farben des Spiels</translation>
    </message>
    <message>
      <source>In this game a trap can test only the variables up to 63.</source>
      <translation>In diesem Spiel kann eine Falle nur die Variablen bis 63 prüfen.</translation>
    </message>
    <message>
      <source>In this game an object is the “thing” of its tile, and a door its “wall”.</source>
      <translation>In diesem Spiel ist ein Objekt das „thing“ seines Feldes und eine Tür dessen „wall“.</translation>
    </message>
    <message>
      <source>In this level</source>
      <translation>In diesem Level</translation>
    </message>
    <message>
      <source>In tiles from north to south.</source>
      <translation>In Feldern von Nord nach Süd.</translation>
    </message>
    <message>
      <source>In tiles from west to east.</source>
      <translation>In Feldern von West nach Ost.</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Liegt in</translation>
    </message>
    <message>
      <source>Inside another object</source>
      <translation>In einem anderen Objekt</translation>
    </message>
    <message>
      <source>Inspector</source>
      <translation>Inspektor</translation>
    </message>
    <message>
      <source>Install DOSBox, DOSBox Staging or DOSBox-X; on Debian the package is “dosbox”. If you have one already, choose Open and point it out.</source>
      <translation>Installieren Sie DOSBox, DOSBox Staging oder DOSBox-X; unter Debian heißt das Paket „dosbox“. Wenn Sie schon eines davon haben, wählen Sie „Öffnen“ und geben Sie es an.</translation>
    </message>
    <message>
      <source>Install Exult; on Debian the package is “exult”. If you have it already, choose Open and point it out.</source>
      <translation>Installieren Sie Exult; unter Debian heißt das Paket „exult“. Wenn Sie es schon haben, wählen Sie „Öffnen“ und geben Sie es an.</translation>
    </message>
    <message>
      <source>Intelligence</source>
      <translation>Intelligenz</translation>
    </message>
    <message>
      <source>Internal error: %1</source>
      <translation>Interner Fehler: %1</translation>
    </message>
    <message>
      <source>Into the selected container or empty place, or else into the backpack</source>
      <translation>In den ausgewählten Behälter oder leeren Platz, sonst in den Rucksack</translation>
    </message>
    <message>
      <source>Inventory</source>
      <translation>Inventar</translation>
    </message>
    <message>
      <source>Invisible</source>
      <translation>Unsichtbar</translation>
    </message>
    <message>
      <source>Is in the area at %1</source>
      <translation>Ist im Gebiet bei %1</translation>
    </message>
    <message>
      <source>Is quantity</source>
      <translation>Ist Menge</translation>
    </message>
    <message>
      <source>It also changes conversations or schedules, which may still mean %1.</source>
      <translation>Sie ändert auch Gespräche oder Zeitpläne, die noch %1 meinen können.</translation>
    </message>
    <message>
      <source>It also decides how the game reads the movable objects of this shape.</source>
      <translation>Sie bestimmt auch, wie das Spiel die beweglichen Objekte dieser Form liest.</translation>
    </message>
    <message>
      <source>It becomes rock without objects, and keeps its textures. Undo brings it back.</source>
      <translation>Es wird zu Fels ohne Objekte und behält seine Texturen. „Rückgängig“ holt es zurück.</translation>
    </message>
    <message>
      <source>It blocks the way.</source>
      <translation>Versperrt den Weg.</translation>
    </message>
    <message>
      <source>It can be looked at. To change it, the editor offers to unpack the game.</source>
      <translation>Er lässt sich ansehen. Zum Ändern bietet der Editor an, das Spiel zu entpacken.</translation>
    </message>
    <message>
      <source>It cannot be exported.</source>
      <translation>Es kann nicht exportiert werden.</translation>
    </message>
    <message>
      <source>It cannot be hit, and flies without falling.</source>
      <translation>Es kann nicht getroffen werden und fliegt, ohne zu fallen.</translation>
    </message>
    <message>
      <source>It changes a part of a text, and that text is another now.</source>
      <translation>Die Änderung betrifft einen Teil eines Textes, der inzwischen anders lautet.</translation>
    </message>
    <message>
      <source>It comes from the other game, so only its shapes and heights fit.</source>
      <translation>Das stammt aus dem anderen Spiel, daher passen nur Formen und Höhen.</translation>
    </message>
    <message>
      <source>It does nothing.</source>
      <translation>Er bewirkt nichts.</translation>
    </message>
    <message>
      <source>It ends before its header says it does.</source>
      <translation>Es endet früher, als sein Kopf angibt.</translation>
    </message>
    <message>
      <source>It ends the level.</source>
      <translation>Beendet das Level.</translation>
    </message>
    <message>
      <source>It gets %1, because %2 is in use for something else.</source>
      <translation>%1 wird verwendet, weil %2 schon für etwas anderes dient.</translation>
    </message>
    <message>
      <source>It has %1 words of globals, and the game has room for %2.</source>
      <translation>Es hat %1 Wörter an globalen Variablen, und das Spiel hat Platz für %2.</translation>
    </message>
    <message>
      <source>It has 16 colours: those of the game's table that suits it best.</source>
      <translation>Das Bild hat 16 Farben: die der Tabelle des Spiels, die am besten passt.</translation>
    </message>
    <message>
      <source>It has ended. The next talk remembers this one.</source>
      <translation>Es ist zu Ende. Das nächste Gespräch erinnert sich an dieses.</translation>
    </message>
    <message>
      <source>It has no DESC file, so the game does not list it.</source>
      <translation>Ihm fehlt die Datei DESC, daher führt das Spiel ihn nicht auf.</translation>
    </message>
    <message>
      <source>It holds a spell or a picture in place of a text. Take that away first.</source>
      <translation>Es enthält einen Zauber oder ein Bild statt eines Textes. Entfernen Sie das zuerst.</translation>
    </message>
    <message>
      <source>It ignores noise, and wakes only on sight</source>
      <translation>Ignoriert Lärm und erwacht nur bei Sichtkontakt</translation>
    </message>
    <message>
      <source>It ignores the mood of its kind.</source>
      <translation>Die Kreatur ignoriert die Stimmung ihrer Art.</translation>
    </message>
    <message>
      <source>It is deleted after its last frame.</source>
      <translation>Es wird nach seinem letzten Einzelbild gelöscht.</translation>
    </message>
    <message>
      <source>It is drawn over whatever is on a lower storey.</source>
      <translation>Wird über alles gezeichnet, was in einem tieferen Stockwerk liegt.</translation>
    </message>
    <message>
      <source>It is too large: it takes %1 bytes, and the game has room for %2.</source>
      <translation>Es ist zu groß: Es braucht %1 Bytes, und das Spiel hat Platz für %2.</translation>
    </message>
    <message>
      <source>It keeps %1, which is in use here too, because it only sets it or only tests it.</source>
      <translation>%1 bleibt, obwohl auch hier in Gebrauch, weil sie nur gesetzt oder nur geprüft wird.</translation>
    </message>
    <message>
      <source>It keeps its table of 16 colours.</source>
      <translation>Das Bild behält seine Tabelle mit 16 Farben.</translation>
    </message>
    <message>
      <source>It keeps the few colours of this critter. At another size its feet stay in place.</source>
      <translation>Das Bild behält die wenigen Farben dieser Kreatur. Bei anderer Größe bleiben die Füße an ihrer Stelle.</translation>
    </message>
    <message>
      <source>It kills the player.</source>
      <translation>Er tötet den Spieler.</translation>
    </message>
    <message>
      <source>It needs %1, which is in use for something else, and no other can take its place.</source>
      <translation>%1 wird gebraucht, dient aber schon für etwas anderes, und es gibt keinen Ersatz.</translation>
    </message>
    <message>
      <source>It ran on a copy, so your files and edits are unchanged.</source>
      <translation>Es lief auf einer Kopie, Ihre Dateien und Änderungen sind also unverändert.</translation>
    </message>
    <message>
      <source>It runs only if the test above it passes.</source>
      <translation>Läuft nur, wenn die Prüfung darüber zutrifft.</translation>
    </message>
    <message>
      <source>It runs through its frames.</source>
      <translation>Die Form durchläuft ihre Einzelbilder.</translation>
    </message>
    <message>
      <source>It starts on “%1”.</source>
      <translation>Es beginnt auf „%1“.</translation>
    </message>
    <message>
      <source>It walks ahead, and follows patrol turns</source>
      <translation>Geht geradeaus und folgt den Wendepunkten</translation>
    </message>
    <message>
      <source>It was cancelled.</source>
      <translation>Der Vorgang wurde abgebrochen.</translation>
    </message>
    <message>
      <source>It was copied from another game.</source>
      <translation>Das wurde aus einem anderen Spiel kopiert.</translation>
    </message>
    <message>
      <source>It was stopped after %1 lines, since it seems to go on for ever.</source>
      <translation>Das Gespräch wurde nach %1 Zeilen angehalten, da es endlos weiterzugehen scheint.</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Gegenstand</translation>
    </message>
    <message>
      <source>Item %1 is not something that can be placed.</source>
      <translation>Gegenstand %1 lässt sich nicht platzieren.</translation>
    </message>
    <message>
      <source>Item names</source>
      <translation>Gegenstandsnamen</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>Gegenstände</translation>
    </message>
    <message>
      <source>Items belong to a race.</source>
      <translation>Gegenstände gehören einem Volk.</translation>
    </message>
    <message>
      <source>Items to add</source>
      <translation>Gegenstände zum Hinzufügen</translation>
    </message>
    <message>
      <source>Its PLAYER.DAT cannot be read</source>
      <translation>Seine PLAYER.DAT lässt sich nicht lesen</translation>
    </message>
    <message>
      <source>Its fate when it lands. In Underworld, 10 marks a talisman.</source>
      <translation>Was beim Landen mit ihm geschieht. In Underworld kennzeichnet 10 einen Talisman.</translation>
    </message>
    <message>
      <source>Its height above the ground. A storey has 5</source>
      <translation>Die Höhe über dem Gelände. Ein Stockwerk hat 5</translation>
    </message>
    <message>
      <source>Its last colours tint what lies beneath, instead of cycling.</source>
      <translation>Die letzten Farben tönen, was darunter liegt, statt zu rotieren.</translation>
    </message>
    <message>
      <source>Its meaning is not known.</source>
      <translation>Die Bedeutung ist nicht bekannt.</translation>
    </message>
    <message>
      <source>Its picture, and the words that lead in to the text</source>
      <translation>Das Bild und die Worte, die den Text einleiten</translation>
    </message>
    <message>
      <source>Its place is now: %1.</source>
      <translation>Ihr Platz ist jetzt: %1.</translation>
    </message>
    <message>
      <source>Its quality</source>
      <translation>Seine Qualität</translation>
    </message>
    <message>
      <source>Its row in: %1</source>
      <translation>Seine Zeile in: %1</translation>
    </message>
    <message>
      <source>Its small copy, for the distance, is made too.</source>
      <translation>Die kleine Kopie für die Ferne wird ebenfalls erstellt.</translation>
    </message>
    <message>
      <source>Its tiles, objects and textures give way to the copy. Undo brings them back.</source>
      <translation>Seine Felder, Objekte und Texturen weichen der Kopie. „Rückgängig“ holt sie zurück.</translation>
    </message>
    <message>
      <source>Its worth in barter</source>
      <translation>Sein Wert beim Tauschen</translation>
    </message>
    <message>
      <source>JavaScript. Ctrl+Enter runs it, and Ctrl+Space completes a name.</source>
      <translation>JavaScript. Strg+Enter führt es aus, Strg+Leertaste vervollständigt einen Namen.</translation>
    </message>
    <message>
      <source>Joined by</source>
      <translation>Verbunden durch</translation>
    </message>
    <message>
      <source>Jospur's debt</source>
      <translation>Jospurs Schulden</translation>
    </message>
    <message>
      <source>Keep Selection as Stamp…</source>
      <translation>Auswahl als Stempel ablegen…</translation>
    </message>
    <message>
      <source>Keep What Came First</source>
      <translation>Früheres behalten</translation>
    </message>
    <message>
      <source>Keep codes such as @GS8. The game puts a name or a number in their place.</source>
      <translation>Behalten Sie Codes wie @GS8 bei. Das Spiel setzt an ihre Stelle einen Namen oder eine Zahl.</translation>
    </message>
    <message>
      <source>Keep it in one list</source>
      <translation>Nur in einer Liste behalten</translation>
    </message>
    <message>
      <source>Keep only the notes</source>
      <translation>Nur die Notizen behalten</translation>
    </message>
    <message>
      <source>Keep the dungeon in</source>
      <translation>Dungeon ablegen in</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Schlüssel</translation>
    </message>
    <message>
      <source>Key %1</source>
      <translation>Schlüssel %1</translation>
    </message>
    <message>
      <source>Key %1: %2</source>
      <translation>Schlüssel %1: %2</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Tasten</translation>
    </message>
    <message>
      <source>Keys and Locks</source>
      <translation>Schlüssel und Schlösser</translation>
    </message>
    <message>
      <source>Keys and locks</source>
      <translation>Schlüssel und Schlösser</translation>
    </message>
    <message>
      <source>Keys and supplies</source>
      <translation>Schlüssel und Vorräte</translation>
    </message>
    <message>
      <source>Killorn Keep</source>
      <translation>Killorn Keep</translation>
    </message>
    <message>
      <source>Killorn Keep is falling</source>
      <translation>Killorn Keep stürzt ab</translation>
    </message>
    <message>
      <source>Killorn's banner is returned</source>
      <translation>Killorns Banner ist zurückgebracht</translation>
    </message>
    <message>
      <source>Kills</source>
      <translation>Abschüsse</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Kinds of asset</source>
      <translation>Ressourcenarten</translation>
    </message>
    <message>
      <source>Knight of the Crux</source>
      <translation>Ritter der Crux</translation>
    </message>
    <message>
      <source>Knows of the Eloemosynator</source>
      <translation>Weiß vom Eloemosynator</translation>
    </message>
    <message>
      <source>Knows of the horn</source>
      <translation>Weiß vom Horn</translation>
    </message>
    <message>
      <source>Knows of the sceptre</source>
      <translation>Weiß vom Zepter</translation>
    </message>
    <message>
      <source>Knows of the talismans</source>
      <translation>Weiß von den Talismanen</translation>
    </message>
    <message>
      <source>Knows that Relk has the gem</source>
      <translation>Weiß, dass Relk den Edelstein hat</translation>
    </message>
    <message>
      <source>Krilner is a slave</source>
      <translation>Krilner ist ein Sklave</translation>
    </message>
    <message>
      <source>Last attacker</source>
      <translation>Letzter Angreifer</translation>
    </message>
    <message>
      <source>Last corner</source>
      <translation>Letzte Ecke</translation>
    </message>
    <message>
      <source>Last entry</source>
      <translation>Letzter Eintrag</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Später</translation>
    </message>
    <message>
      <source>Lay plain floor there</source>
      <translation>Dort normalen Boden legen</translation>
    </message>
    <message>
      <source>Lays out the talker's goods</source>
      <translation>Legt die Waren des Sprechers aus</translation>
    </message>
    <message>
      <source>Laziness</source>
      <translation>Trägheit</translation>
    </message>
    <message>
      <source>Leads</source>
      <translation>Führt</translation>
    </message>
    <message>
      <source>Leads to</source>
      <translation>Führt zu</translation>
    </message>
    <message>
      <source>Least charge</source>
      <translation>Mindestwucht</translation>
    </message>
    <message>
      <source>Least speed</source>
      <translation>Mindesttempo</translation>
    </message>
    <message>
      <source>Left hand</source>
      <translation>Linke Hand</translation>
    </message>
    <message>
      <source>Left ring</source>
      <translation>Linker Ring</translation>
    </message>
    <message>
      <source>Left shoulder</source>
      <translation>Linke Schulter</translation>
    </message>
    <message>
      <source>Leg armour</source>
      <translation>Beinrüstung</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Beine</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Let it patrol</source>
      <translation>Patrouillieren lassen</translation>
    </message>
    <message>
      <source>Let the Later Mod Win</source>
      <translation>Späterer Mod gewinnt</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Level</translation>
    </message>
    <message>
      <source>Level %1</source>
      <translation>Level %1</translation>
    </message>
    <message>
      <source>Level %1 at %2: %3</source>
      <translation>Level %1 bei %2: %3</translation>
    </message>
    <message>
      <source>Level %1 has no open tile for the player to stand on.</source>
      <translation>Level %1 hat kein offenes Feld, auf dem der Spieler stehen könnte.</translation>
    </message>
    <message>
      <source>Level %1: %2</source>
      <translation>Level %1: %2</translation>
    </message>
    <message>
      <source>Level files (*.ark *.ARK *.st *.ST);;All files (*)</source>
      <translation>Leveldateien (*.ark *.ARK *.st *.ST);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Level files (*.ark *.ARK)</source>
      <translation>Leveldateien (*.ark *.ARK)</translation>
    </message>
    <message>
      <source>Level files and disc images (*.ark *.ARK *.st *.ST *.iso *.ISO *.gog *.bin *.zip GAMEMAPS.* MAPTEMP.* u7map *.cfg);;All files (*)</source>
      <translation>Leveldateien und CD-Abbilder (*.ark *.ARK *.st *.ST *.iso *.ISO *.gog *.bin *.zip GAMEMAPS.* MAPTEMP.* u7map *.cfg);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Level of the first moonstone</source>
      <translation>Level des ersten Mondsteins</translation>
    </message>
    <message>
      <source>Level of the moonstone</source>
      <translation>Level des Mondsteins</translation>
    </message>
    <message>
      <source>Level of the second moonstone</source>
      <translation>Level des zweiten Mondsteins</translation>
    </message>
    <message>
      <source>Level of the silver tree</source>
      <translation>Level des Silberbaums</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Level</translation>
    </message>
    <message>
      <source>Levels of this game cannot be added or removed here.</source>
      <translation>Level dieses Spiels können hier weder hinzugefügt noch entfernt werden.</translation>
    </message>
    <message>
      <source>Lies in ambush facing %1, and ignores noise.</source>
      <translation>Lauert mit Blick nach %1 im Hinterhalt und ignoriert Lärm.</translation>
    </message>
    <message>
      <source>Lift</source>
      <translation>Höhenstufe</translation>
    </message>
    <message>
      <source>Lift it onto the floor</source>
      <translation>Auf den Boden heben</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Licht</translation>
    </message>
    <message>
      <source>Light Carried &amp;by the Viewer</source>
      <translation>&amp;Licht des Betrachters</translation>
    </message>
    <message>
      <source>Light source</source>
      <translation>Lichtquelle</translation>
    </message>
    <message>
      <source>Lights</source>
      <translation>Lichtquellen</translation>
    </message>
    <message>
      <source>Lights and wands</source>
      <translation>Lichter und Stäbe</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <source>Line %1 has another text for string %2.</source>
      <translation>Zeile %1 hat einen anderen Wortlaut für Text %2.</translation>
    </message>
    <message>
      <source>Line %1: %2</source>
      <translation>Zeile %1: %2</translation>
    </message>
    <message>
      <source>Lines of power cut</source>
      <translation>Gekappte Kraftlinien</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Verknüpfung</translation>
    </message>
    <message>
      <source>Links in the player's inventory loop or lead to nothing, which can hang the game.</source>
      <translation>Verknüpfungen im Inventar des Spielers laufen im Kreis oder führen ins Leere, wodurch sich das Spiel aufhängen kann.</translation>
    </message>
    <message>
      <source>List it once</source>
      <translation>Nur einmal verzeichnen</translation>
    </message>
    <message>
      <source>Lists what the player offers, and gives the count</source>
      <translation>Listet auf, was der Spieler anbietet, und liefert die Anzahl</translation>
    </message>
    <message>
      <source>Load the brush with it, and go to the map</source>
      <translation>In den Pinsel laden und zur Karte wechseln</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Schloss</translation>
    </message>
    <message>
      <source>Lock it</source>
      <translation>Verschließen</translation>
    </message>
    <message>
      <source>Locked</source>
      <translation>Verschlossen</translation>
    </message>
    <message>
      <source>Locked door and key</source>
      <translation>Verschlossene Tür und Schlüssel</translation>
    </message>
    <message>
      <source>Loner</source>
      <translation>Einzelgänger</translation>
    </message>
    <message>
      <source>Look from Here in 3D</source>
      <translation>Von hier in 3D schauen</translation>
    </message>
    <message>
      <source>Looking at it prints a description.</source>
      <translation>Beim Ansehen erscheint eine Beschreibung.</translation>
    </message>
    <message>
      <source>Looking closely at a wall turns the rock behind it into a passage.</source>
      <translation>Genaues Betrachten einer Wand macht den Fels dahinter zu einem Durchgang.</translation>
    </message>
    <message>
      <source>Looks for</source>
      <translation>Sucht nach</translation>
    </message>
    <message>
      <source>Loot %1</source>
      <translation>Beute %1</translation>
    </message>
    <message>
      <source>Loot %1: chance</source>
      <translation>Beute %1: Chance</translation>
    </message>
    <message>
      <source>Lower %1</source>
      <translation>%1 senken</translation>
    </message>
    <message>
      <source>Lower floor</source>
      <translation>Boden senken</translation>
    </message>
    <message>
      <source>Lower height</source>
      <translation>Untere Höhe</translation>
    </message>
    <message>
      <source>Lower it to height %1</source>
      <translation>Auf Höhe %1 senken</translation>
    </message>
    <message>
      <source>Lower stairs</source>
      <translation>Untere Treppe</translation>
    </message>
    <message>
      <source>Lower the floor</source>
      <translation>Boden senken</translation>
    </message>
    <message>
      <source>Lowest height</source>
      <translation>Niedrigste Höhe</translation>
    </message>
    <message>
      <source>MIDI music (*.mid *.midi *.MID)</source>
      <translation>MIDI-Musik (*.mid *.midi *.MID)</translation>
    </message>
    <message>
      <source>Machine</source>
      <translation>Automat</translation>
    </message>
    <message numerus="yes">
      <source>Made %n new chunk(s).</source>
      <translation>
        <numerusform>%n neuer Chunk erzeugt.</numerusform>
        <numerusform>%n neue Chunks erzeugt.</numerusform>
      </translation>
    </message>
    <message>
      <source>Magic wand</source>
      <translation>Zauberstab</translation>
    </message>
    <message>
      <source>Main menu</source>
      <translation>Hauptmenü</translation>
    </message>
    <message>
      <source>Main toolbar</source>
      <translation>Hauptwerkzeugleiste</translation>
    </message>
    <message>
      <source>Main window</source>
      <translation>Hauptfenster</translation>
    </message>
    <message>
      <source>Make Chunk &amp;Unique</source>
      <translation>Chunk &amp;eigenständig machen</translation>
    </message>
    <message>
      <source>Make a chunk unique</source>
      <translation>Chunk eigenständig machen</translation>
    </message>
    <message>
      <source>Make it active</source>
      <translation>Aktivieren</translation>
    </message>
    <message>
      <source>Make it do nothing</source>
      <translation>Wirkungslos machen</translation>
    </message>
    <message>
      <source>Make it point at the trap</source>
      <translation>Auf die Falle zeigen lassen</translation>
    </message>
    <message>
      <source>Make it solid</source>
      <translation>Massiv machen</translation>
    </message>
    <message>
      <source>Make its trigger fire once</source>
      <translation>Nur einmal auslösen lassen</translation>
    </message>
    <message>
      <source>Make room</source>
      <translation>Platz schaffen</translation>
    </message>
    <message>
      <source>Make the selected rows here as they are there</source>
      <translation>Die ausgewählten Zeilen hier so machen, wie sie dort sind</translation>
    </message>
    <message>
      <source>Make the trap do nothing</source>
      <translation>Falle wirkungslos machen</translation>
    </message>
    <message>
      <source>Makes an object for the talker to carry</source>
      <translation>Erzeugt ein Objekt, das der Sprecher bei sich trägt</translation>
    </message>
    <message>
      <source>Mana</source>
      <translation>Mana</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <source>Many places can share one chunk. Painting its ground either gives this place a copy of its own first, or changes them all.</source>
      <translation>Viele Stellen können sich einen Chunk teilen. Beim Bemalen des Bodens erhält entweder diese Stelle zuerst eine eigene Kopie, oder alle ändern sich.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>Map %1</source>
      <translation>Karte %1</translation>
    </message>
    <message>
      <source>Map %1 cannot be played: the game loads only the first %2.</source>
      <translation>Karte %1 ist nicht spielbar: Das Spiel lädt nur die ersten %2.</translation>
    </message>
    <message>
      <source>Map and 3D view</source>
      <translation>Karte und 3D-Ansicht</translation>
    </message>
    <message>
      <source>Map by &amp;Height</source>
      <translation>Karte nach &amp;Höhe</translation>
    </message>
    <message>
      <source>Map by &amp;Texture</source>
      <translation>Karte nach &amp;Textur</translation>
    </message>
    <message>
      <source>Map by Light and &amp;No-Magic</source>
      <translation>Karte nach Licht und &amp;Magiesperre</translation>
    </message>
    <message>
      <source>Map by What Can Be R&amp;eached</source>
      <translation>Karte nach &amp;Erreichbarkeit</translation>
    </message>
    <message>
      <source>Map notes</source>
      <translation>Kartennotizen</translation>
    </message>
    <message>
      <source>Maps that the new game comes with are kept.</source>
      <translation>Karten, die das neue Spiel mitbringt, bleiben erhalten.</translation>
    </message>
    <message>
      <source>Mark the slot as used</source>
      <translation>Platz als belegt markieren</translation>
    </message>
    <message>
      <source>Markers</source>
      <translation>Markierungen</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Masse</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>Groß/klein</translation>
    </message>
    <message>
      <source>Maximum mana</source>
      <translation>Max. Mana</translation>
    </message>
    <message>
      <source>Maximum vitality</source>
      <translation>Max. Vitalität</translation>
    </message>
    <message>
      <source>May speak to Ketchaval</source>
      <translation>Darf mit Ketchaval sprechen</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Bedeutung</translation>
    </message>
    <message>
      <source>Mend the mistake in the source first.</source>
      <translation>Korrigieren Sie zuerst den Fehler im Quelltext.</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Meldung</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Meldungen</translation>
    </message>
    <message>
      <source>Met Dr. Owl</source>
      <translation>Dr. Owl getroffen</translation>
    </message>
    <message>
      <source>Met Mokpo</source>
      <translation>Mokpo getroffen</translation>
    </message>
    <message>
      <source>Met a Talorid</source>
      <translation>Einen Taloriden getroffen</translation>
    </message>
    <message>
      <source>Minimap</source>
      <translation>Minikarte</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>Minute</translation>
    </message>
    <message>
      <source>Misses in 63</source>
      <translation>Ausfälle von 63</translation>
    </message>
    <message>
      <source>Missile</source>
      <translation>Geschoss</translation>
    </message>
    <message>
      <source>Missiles, and the weapons that launch them.</source>
      <translation>Geschosse und die Waffen, die sie verschießen.</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <source>Mood word</source>
      <translation>Stimmungswort</translation>
    </message>
    <message>
      <source>More than %1 objects lie on the tile, and the game draws only the first %1.</source>
      <translation>Auf dem Feld liegen mehr als %1 Objekte, und das Spiel zeichnet nur die ersten %1.</translation>
    </message>
    <message>
      <source>Mors Gotha is dead</source>
      <translation>Mors Gotha ist tot</translation>
    </message>
    <message>
      <source>Motion</source>
      <translation>Bewegung</translation>
    </message>
    <message>
      <source>Motion and swimming</source>
      <translation>Bewegung und Schwimmen</translation>
    </message>
    <message>
      <source>Movable</source>
      <translation>Beweglich</translation>
    </message>
    <message>
      <source>Movable objects and eggs can be looked at, but not edited.</source>
      <translation>Bewegliche Objekte und Eier lassen sich ansehen, aber nicht bearbeiten.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Zug</translation>
    </message>
    <message>
      <source>Move %1</source>
      <translation>%1 verschieben</translation>
    </message>
    <message>
      <source>Move %1 in the inventory</source>
      <translation>%1 im Inventar verschieben</translation>
    </message>
    <message numerus="yes">
      <source>Move %n object(s)</source>
      <translation>
        <numerusform>%n Objekt verschieben</numerusform>
        <numerusform>%n Objekte verschieben</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Move %n tile(s)</source>
      <translation>
        <numerusform>%n Feld verschieben</numerusform>
        <numerusform>%n Felder verschieben</numerusform>
      </translation>
    </message>
    <message>
      <source>Move Down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <source>Move Map &amp;Up</source>
      <translation>Karte nach &amp;oben</translation>
    </message>
    <message>
      <source>Move Map Do&amp;wn</source>
      <translation>Karte nach &amp;unten</translation>
    </message>
    <message>
      <source>Move Up</source>
      <translation>Nach oben</translation>
    </message>
    <message>
      <source>Move a map note</source>
      <translation>Kartennotiz verschieben</translation>
    </message>
    <message>
      <source>Move a tile %1</source>
      <translation>Ein Feld nach %1</translation>
    </message>
    <message>
      <source>Move a timed event</source>
      <translation>Zeitereignis verschieben</translation>
    </message>
    <message>
      <source>Move it to a critter slot</source>
      <translation>Auf einen Kreaturenplatz verlegen</translation>
    </message>
    <message>
      <source>Move the object to change where it lies.</source>
      <translation>Verschieben Sie das Objekt, um seinen Ort zu ändern.</translation>
    </message>
    <message>
      <source>Move the player</source>
      <translation>Spieler versetzen</translation>
    </message>
    <message>
      <source>Move the pointer %1</source>
      <translation>Zeiger nach %1 bewegen</translation>
    </message>
    <message>
      <source>Movement and ground</source>
      <translation>Gangart und Untergrund</translation>
    </message>
    <message>
      <source>Moves oddly</source>
      <translation>Bewegt sich seltsam</translation>
    </message>
    <message>
      <source>Moves the player once the conversation ends</source>
      <translation>Versetzt den Spieler nach dem Gespräch</translation>
    </message>
    <message>
      <source>Moves the talker once the conversation ends</source>
      <translation>Versetzt den Sprecher nach dem Gespräch</translation>
    </message>
    <message>
      <source>Murgo is free</source>
      <translation>Murgo ist frei</translation>
    </message>
    <message>
      <source>Music</source>
      <translation>Musik</translation>
    </message>
    <message>
      <source>Must be worn</source>
      <translation>Muss angelegt sein</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name or number of a shape</source>
      <translation>Name oder Nummer einer Form</translation>
    </message>
    <message>
      <source>Name:</source>
      <translation>Name:</translation>
    </message>
    <message>
      <source>Names an object, and gives its value</source>
      <translation>Benennt ein Objekt und liefert seinen Wert</translation>
    </message>
    <message>
      <source>Names and words</source>
      <translation>Namen und Wörter</translation>
    </message>
    <message>
      <source>Ne&amp;w Conversation…</source>
      <translation>Neues Ges&amp;präch…</translation>
    </message>
    <message>
      <source>Neither %1 nor a DATA folder in it holds that game's PALS.DAT and textures.</source>
      <translation>Weder %1 noch ein Ordner DATA darin enthält die PALS.DAT und die Texturen dieses Spiels.</translation>
    </message>
    <message>
      <source>Never stacks</source>
      <translation>Nie gestapelt</translation>
    </message>
    <message>
      <source>New Conversation</source>
      <translation>Neues Gespräch</translation>
    </message>
    <message>
      <source>New conversation</source>
      <translation>Neues Gespräch</translation>
    </message>
    <message>
      <source>New dungeon</source>
      <translation>Neuer Dungeon</translation>
    </message>
    <message>
      <source>New dungeon…</source>
      <translation>Neuer Dungeon…</translation>
    </message>
    <message>
      <source>New height</source>
      <translation>Neue Höhe</translation>
    </message>
    <message>
      <source>New map</source>
      <translation>Neue Karte</translation>
    </message>
    <message>
      <source>New texture</source>
      <translation>Neue Textur</translation>
    </message>
    <message>
      <source>New value</source>
      <translation>Neuer Wert</translation>
    </message>
    <message>
      <source>New-game levels</source>
      <translation>Level für neue Spiele</translation>
    </message>
    <message>
      <source>New…</source>
      <translation>Neu…</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Nächstes</translation>
    </message>
    <message>
      <source>No Key</source>
      <translation>Keine Taste</translation>
    </message>
    <message>
      <source>No Light</source>
      <translation>Kein Licht</translation>
    </message>
    <message>
      <source>No critter has this conversation. Select one, and choose it under Conversation in the inspector.</source>
      <translation>Keine Kreatur hat dieses Gespräch. Wählen Sie eine aus, und stellen Sie es im Inspektor unter „Gespräch“ ein.</translation>
    </message>
    <message>
      <source>No entry is free for “%1”.</source>
      <translation>Für „%1“ ist kein Eintrag frei.</translation>
    </message>
    <message>
      <source>No exit can be reached from the start.</source>
      <translation>Vom Start aus ist kein Ausgang erreichbar.</translation>
    </message>
    <message>
      <source>No key fits</source>
      <translation>Kein Schlüssel passt</translation>
    </message>
    <message>
      <source>No key number is free, so the copy shares key %1 with other locks.</source>
      <translation>Keine Schlüsselnummer ist frei, daher teilt die Kopie Schlüssel %1 mit anderen Schlössern.</translation>
    </message>
    <message>
      <source>No level can be imported from there.</source>
      <translation>Von dort lässt sich kein Level importieren.</translation>
    </message>
    <message>
      <source>No magic</source>
      <translation>Keine Magie</translation>
    </message>
    <message>
      <source>No object is near the middle of the map. Choose one in the object palette, and click the map.</source>
      <translation>Nahe der Kartenmitte ist kein Objekt. Wählen Sie eines in der Objektpalette, und klicken Sie auf die Karte.</translation>
    </message>
    <message>
      <source>No other place shares it.</source>
      <translation>Keine andere Stelle verwendet ihn.</translation>
    </message>
    <message>
      <source>No problems</source>
      <translation>Keine Probleme</translation>
    </message>
    <message>
      <source>No problems. Whatever would break the game shows here as you edit.</source>
      <translation>Keine Probleme. Was das Spiel stören würde, erscheint beim Bearbeiten hier.</translation>
    </message>
    <message>
      <source>No room</source>
      <translation>Kein Platz</translation>
    </message>
    <message>
      <source>No run of the editor has ended with unsaved edits.</source>
      <translation>Keine Sitzung des Editors endete mit ungespeicherten Änderungen.</translation>
    </message>
    <message>
      <source>No shape has that name.</source>
      <translation>Keine Form hat diesen Namen.</translation>
    </message>
    <message>
      <source>No string has these words. Try fewer.</source>
      <translation>Kein Text enthält diese Wörter. Versuchen Sie weniger.</translation>
    </message>
    <message>
      <source>No trap uses a variable or a quest flag. The recipe “Combination of levers” makes some that do.</source>
      <translation>Keine Falle verwendet eine Variable oder ein Quest-Flag. Das Rezept „Hebelkombination“ erzeugt solche Fallen.</translation>
    </message>
    <message>
      <source>No variable is free, so the copy shares variable %1 with other traps.</source>
      <translation>Keine Variable ist frei, daher teilt die Kopie Variable %1 mit anderen Fallen.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <source>Nobody can walk through it.</source>
      <translation>Niemand kann hindurchgehen.</translation>
    </message>
    <message>
      <source>Nobody is allowed to fire the %1.</source>
      <translation>Niemand darf „%1“ auslösen.</translation>
    </message>
    <message>
      <source>Nobody talks yet. Select a critter on the map, and choose New.</source>
      <translation>Noch spricht niemand. Wählen Sie eine Kreatur auf der Karte aus und dann „Neu“.</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Lärm</translation>
    </message>
    <message>
      <source>None of the game's art is with these levels. Open the game's folder, or choose File › Use the Game's Art in the main window.</source>
      <translation>Bei diesen Leveln liegt keine Grafik des Spiels. Öffnen Sie den Spielordner, oder wählen Sie im Hauptfenster Datei › Grafik des Spiels verwenden.</translation>
    </message>
    <message>
      <source>None was found</source>
      <translation>Nicht gefunden</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Notiz</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notizen</translation>
    </message>
    <message>
      <source>Nothing differs from the base, so there is no mod to make.</source>
      <translation>Nichts weicht von der Basis ab, daher gibt es keinen Mod zu erstellen.</translation>
    </message>
    <message>
      <source>Nothing differs.</source>
      <translation>Keine Unterschiede.</translation>
    </message>
    <message>
      <source>Nothing has changed.</source>
      <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
      <source>Nothing here. Choose “All text” to see what the other blocks have.</source>
      <translation>Hier ist nichts. Wählen Sie „Alle Texte“, um zu sehen, was die anderen Blöcke enthalten.</translation>
    </message>
    <message>
      <source>Nothing matches.</source>
      <translation>Keine Treffer.</translation>
    </message>
    <message>
      <source>Nothing matches. Try fewer letters, or another group.</source>
      <translation>Keine Treffer. Versuchen Sie weniger Buchstaben oder eine andere Gruppe.</translation>
    </message>
    <message>
      <source>Nothing matches. Try fewer letters.</source>
      <translation>Keine Treffer. Versuchen Sie weniger Buchstaben.</translation>
    </message>
    <message>
      <source>Nothing matches. Try fewer words.</source>
      <translation>Keine Treffer. Versuchen Sie weniger Wörter.</translation>
    </message>
    <message>
      <source>Nothing matches. Try part of a name, or of a file's name.</source>
      <translation>Keine Treffer. Versuchen Sie einen Teil eines Namens oder Dateinamens.</translation>
    </message>
    <message>
      <source>Nothing on any level shows it. The game's program may.</source>
      <translation>Nichts in den Leveln zeigt ihn. Das Programm des Spiels vielleicht schon.</translation>
    </message>
    <message>
      <source>Nothing sets off the %1.</source>
      <translation>Nichts löst „%1“ aus.</translation>
    </message>
    <message>
      <source>Nothing was exported.</source>
      <translation>Nichts wurde exportiert.</translation>
    </message>
    <message>
      <source>Nothing was fixed.</source>
      <translation>Nichts wurde behoben.</translation>
    </message>
    <message>
      <source>Nothing was imported.</source>
      <translation>Nichts wurde importiert.</translation>
    </message>
    <message>
      <source>Nothing was replaced, because of the %1 on level %2 at %3. %4</source>
      <translation>Wegen „%1“ in Level %2 bei %3 wurde nichts ersetzt. %4</translation>
    </message>
    <message>
      <source>Nothing was replaced. String %1: %2</source>
      <translation>Nichts wurde ersetzt. Text %1: %2</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>Noch nichts</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Bisher</translation>
    </message>
    <message>
      <source>Nudge %1</source>
      <translation>Fein verschieben: %1</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Nummer</translation>
    </message>
    <message>
      <source>Nutrition</source>
      <translation>Nährwert</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <source>Object slots</source>
      <translation>Objektplätze</translation>
    </message>
    <message>
      <source>Objects</source>
      <translation>Objekte</translation>
    </message>
    <message>
      <source>Objects fire it</source>
      <translation>Durch Objekte</translation>
    </message>
    <message>
      <source>Objects of this game cannot be linked.</source>
      <translation>Objekte dieses Spiels können nicht verknüpft werden.</translation>
    </message>
    <message>
      <source>Objects of this game cannot be put into others.</source>
      <translation>Objekte dieses Spiels können nicht in andere gelegt werden.</translation>
    </message>
    <message>
      <source>Occludes</source>
      <translation>Verdeckt</translation>
    </message>
    <message>
      <source>Offers a list that ends in 0, and gives the position chosen</source>
      <translation>Bietet eine mit 0 endende Liste an und liefert die gewählte Position</translation>
    </message>
    <message>
      <source>Offers the flagged strings, and gives the one chosen</source>
      <translation>Bietet die markierten Texte an und liefert den gewählten</translation>
    </message>
    <message>
      <source>On</source>
      <translation>An</translation>
    </message>
    <message>
      <source>On</source>
      <comment>before a level</comment>
      <translation>Auf</translation>
    </message>
    <message>
      <source>On %1, %2 would have two objects of which the game heeds only one.</source>
      <translation>%1, %2: Dort lägen zwei Objekte, von denen das Spiel nur eines beachtet.</translation>
    </message>
    <message>
      <source>On %1, the %2 follows the %3.</source>
      <translation>%1: %2 folgt dem Objekt %3.</translation>
    </message>
    <message>
      <source>On %1, the %2 is made to keep the lock of the %3 as it is.</source>
      <translation>Auf %1 wird %2 so angepasst, dass das Schloss von %3 bleibt, wie es ist.</translation>
    </message>
    <message>
      <source>On %1, the %2 would change the lock of the %3.</source>
      <translation>Auf %1 würde %2 das Schloss von %3 ändern.</translation>
    </message>
    <message>
      <source>On %1, the %2 would no longer work what it was made for.</source>
      <translation>%1: %2 würde nicht mehr das bedienen, wofür es gedacht war.</translation>
    </message>
    <message>
      <source>On Map</source>
      <translation>Auf Karte</translation>
    </message>
    <message>
      <source>On average. A new critter starts with these.</source>
      <translation>Im Durchschnitt. Eine neue Kreatur beginnt damit.</translation>
    </message>
    <message>
      <source>On landing</source>
      <translation>Beim Landen</translation>
    </message>
    <message>
      <source>On water: the direction of the current plus one. On ice: the grip, where 7 does not slide.</source>
      <translation>Auf Wasser: die Richtung der Strömung plus eins. Auf Eis: die Haftung, wobei man bei 7 nicht rutscht.</translation>
    </message>
    <message>
      <source>Once</source>
      <translation>Einmal</translation>
    </message>
    <message>
      <source>One of five, from 0</source>
      <translation>Eines von fünf, ab 0</translation>
    </message>
    <message>
      <source>Only Ultima Underworld II has the function %1.</source>
      <translation>Nur Ultima Underworld II hat die Funktion %1.</translation>
    </message>
    <message>
      <source>Only a savegame has a player. Open one with File &gt; Switch Savegame.</source>
      <translation>Nur ein Spielstand hat einen Spieler. Öffnen Sie einen mit Datei &gt; Spielstand wechseln.</translation>
    </message>
    <message>
      <source>Only a standing enemy can lie in ambush. This one gets no area, and may never wake.</source>
      <translation>Nur ein stehender Gegner kann im Hinterhalt lauern. Dieser erhält keine Zone und erwacht womöglich nie.</translation>
    </message>
    <message>
      <source>Only a trigger, a delete-object trap or an action trap can point at another object.</source>
      <translation>Nur ein Auslöser, eine Objekt-löschen-Falle oder eine Aktionsfalle kann auf ein anderes Objekt zeigen.</translation>
    </message>
    <message>
      <source>Only at night</source>
      <translation>Nur nachts</translation>
    </message>
    <message>
      <source>Only from</source>
      <translation>Nur von</translation>
    </message>
    <message>
      <source>Only once</source>
      <translation>Nur einmal</translation>
    </message>
    <message>
      <source>Only the last chunk can be removed.</source>
      <translation>Nur der letzte Chunk lässt sich entfernen.</translation>
    </message>
    <message>
      <source>Only the last shape can be removed, and none of the first %1.</source>
      <translation>Nur die letzte Form lässt sich entfernen, und keine der ersten %1.</translation>
    </message>
    <message>
      <source>Only the last string of a block can be removed, since the game knows the others by their numbers. Clear its text instead.</source>
      <translation>Nur der letzte Text eines Blocks lässt sich entfernen, da das Spiel die anderen an ihren Nummern erkennt. Leeren Sie ihn stattdessen.</translation>
    </message>
    <message>
      <source>Only where unseen</source>
      <translation>Nur außer Sicht</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <source>Open &amp;File or Disc Image…</source>
      <translation>Datei oder CD-Abbild ö&amp;ffnen…</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
      <source>Open Con&amp;versation</source>
      <translation>&amp;Gespräch öffnen</translation>
    </message>
    <message>
      <source>Open Sa&amp;mple</source>
      <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
      <source>Open a game's folder or a save folder</source>
      <translation>Spiel- oder Spielstandordner öffnen</translation>
    </message>
    <message>
      <source>Open a level file</source>
      <translation>Leveldatei öffnen</translation>
    </message>
    <message>
      <source>Open a script</source>
      <translation>Skript öffnen</translation>
    </message>
    <message>
      <source>Open the sample of a game: uw1, uw2, wolf3d or ultima7.</source>
      <translation>Das Beispiel eines Spiels öffnen: uw1, uw2, wolf3d oder ultima7.</translation>
    </message>
    <message>
      <source>Open the tile</source>
      <translation>Feld öffnen</translation>
    </message>
    <message>
      <source>Opened by</source>
      <translation>Geöffnet durch</translation>
    </message>
    <message>
      <source>Opens</source>
      <translation>Öffnet</translation>
    </message>
    <message>
      <source>Opens a door for the word that the player types.</source>
      <translation>Öffnet eine Tür auf das Wort hin, das der Spieler eingibt.</translation>
    </message>
    <message>
      <source>Opens with</source>
      <translation>Öffnet mit</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Öffnen…</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Operation</translation>
    </message>
    <message>
      <source>Options buttons</source>
      <translation>Optionsknöpfe</translation>
    </message>
    <message>
      <source>Options panel</source>
      <translation>Optionstafel</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Andere</translation>
    </message>
    <message>
      <source>Other Fixes</source>
      <translation>Andere Lösungen</translation>
    </message>
    <message>
      <source>Other archives</source>
      <translation>Andere Archive</translation>
    </message>
    <message>
      <source>Other bytes</source>
      <translation>Übrige Bytes</translation>
    </message>
    <message>
      <source>Otherwise a new one counts a quantity.</source>
      <translation>Sonst hat ein neues Exemplar eine Anzahl.</translation>
    </message>
    <message>
      <source>Otherwise forward speed is halved.</source>
      <translation>Sonst wird das Vorwärtstempo halbiert.</translation>
    </message>
    <message>
      <source>Otherwise it passes if the skill reaches the difficulty.</source>
      <translation>Sonst gelingt die Probe, wenn die Fertigkeit die Schwierigkeit erreicht.</translation>
    </message>
    <message>
      <source>Otherwise one firing deletes the trap and all of its triggers.</source>
      <translation>Sonst löscht einmaliges Auslösen die Falle und all ihre Auslöser.</translation>
    </message>
    <message>
      <source>Otto Giftmacher</source>
      <translation>Otto Giftmacher</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Ausgabe</translation>
    </message>
    <message>
      <source>Outside the worlds</source>
      <translation>Außerhalb der Welten</translation>
    </message>
    <message>
      <source>Owner</source>
      <translation>Besitzer</translation>
    </message>
    <message>
      <source>PC speaker</source>
      <translation>PC-Lautsprecher</translation>
    </message>
    <message>
      <source>PC speaker effect %1</source>
      <translation>PC-Lautsprecher-Effekt %1</translation>
    </message>
    <message>
      <source>PNG pictures (*.png *.PNG)</source>
      <translation>PNG-Bilder (*.png *.PNG)</translation>
    </message>
    <message>
      <source>PNG pictures (*.png)</source>
      <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
      <source>Pages of the manual</source>
      <translation>Seiten des Handbuchs</translation>
    </message>
    <message>
      <source>Paint as %1</source>
      <translation>Als %1 malen</translation>
    </message>
    <message>
      <source>Paint every place with the chunk</source>
      <translation>Alle Stellen mit dem Chunk bemalen</translation>
    </message>
    <message>
      <source>Paint this place only</source>
      <translation>Nur diese Stelle bemalen</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>Palette</translation>
    </message>
    <message>
      <source>Palettes</source>
      <translation>Paletten</translation>
    </message>
    <message>
      <source>Panel: %1</source>
      <translation>Bereich: %1</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Tafeln</translation>
    </message>
    <message>
      <source>Parameter bytes</source>
      <translation>Parameterbytes</translation>
    </message>
    <message>
      <source>Parked value</source>
      <translation>Geparkter Wert</translation>
    </message>
    <message>
      <source>Part of a ship or a cart.</source>
      <translation>Teil eines Schiffs oder Karrens.</translation>
    </message>
    <message numerus="yes">
      <source>Part of the ground of chunk %1, which lies in %n place(s).</source>
      <translation>
        <numerusform>Teil des Geländes von Chunk %1, der an %n Stelle liegt.</numerusform>
        <numerusform>Teil des Geländes von Chunk %1, der an %n Stellen liegt.</numerusform>
      </translation>
    </message>
    <message>
      <source>Parts of buildings</source>
      <translation>Gebäudeteile</translation>
    </message>
    <message>
      <source>Passes %1 at difficulty %2</source>
      <translation>Besteht %1 bei Schwierigkeit %2</translation>
    </message>
    <message>
      <source>Passes if unequal</source>
      <translation>Gilt, wenn ungleich</translation>
    </message>
    <message>
      <source>Passive</source>
      <translation>Passiv</translation>
    </message>
    <message>
      <source>Password</source>
      <translation>Losungswort</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Pfad</translation>
    </message>
    <message>
      <source>Patience</source>
      <translation>Geduld</translation>
    </message>
    <message>
      <source>Patrols</source>
      <translation>Patrouilliert</translation>
    </message>
    <message>
      <source>Patrols to the %1.</source>
      <translation>Patrouilliert nach %1.</translation>
    </message>
    <message>
      <source>Patterson has turned</source>
      <translation>Patterson ist übergelaufen</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>Pause</translation>
    </message>
    <message>
      <source>Paused before line %1.</source>
      <translation>Vor Zeile %1 angehalten.</translation>
    </message>
    <message>
      <source>People and barter</source>
      <translation>Personen und Tausch</translation>
    </message>
    <message>
      <source>Persistence</source>
      <translation>Beständigkeit</translation>
    </message>
    <message>
      <source>Person</source>
      <translation>Person</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Phase</translation>
    </message>
    <message>
      <source>Pick</source>
      <translation>Wählen</translation>
    </message>
    <message>
      <source>Pick Up into the Brush</source>
      <translation>In den Pinsel aufnehmen</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Bild</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <source>Pillar mask</source>
      <translation>Säulenmaske</translation>
    </message>
    <message>
      <source>Pillared hall</source>
      <translation>Säulenhalle</translation>
    </message>
    <message>
      <source>Pits of Carnage</source>
      <translation>Pits of Carnage</translation>
    </message>
    <message>
      <source>Pla&amp;y</source>
      <translation>&amp;Spielen</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Platz</translation>
    </message>
    <message>
      <source>Place %1</source>
      <translation>%1 platzieren</translation>
    </message>
    <message>
      <source>Place object</source>
      <translation>Objekt platzieren</translation>
    </message>
    <message>
      <source>Plants and debris</source>
      <translation>Pflanzen und Schutt</translation>
    </message>
    <message>
      <source>Plate</source>
      <translation>Platte</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>Abspielen</translation>
    </message>
    <message>
      <source>Play begins on level %1, which does not exist, so the game stops with error A003.</source>
      <translation>Das Spiel beginnt in Level %1, das es nicht gibt, und bricht daher mit Fehler A003 ab.</translation>
    </message>
    <message>
      <source>Play from &amp;Here</source>
      <translation>Ab hier spielen</translation>
    </message>
    <message>
      <source>Player</source>
      <translation>Spieler</translation>
    </message>
    <message>
      <source>Player and talker</source>
      <translation>Spieler und Gegenüber</translation>
    </message>
    <message>
      <source>Player fires it</source>
      <translation>Durch Spieler</translation>
    </message>
    <message>
      <source>Player to %1</source>
      <translation>Spieler nach %1</translation>
    </message>
    <message>
      <source>Player's ally</source>
      <translation>Verbündeter</translation>
    </message>
    <message>
      <source>Playing needs %1, and none was found.</source>
      <translation>Zum Spielen ist %1 nötig, es wurde aber nicht gefunden.</translation>
    </message>
    <message>
      <source>Plot events</source>
      <translation>Handlungsereignisse</translation>
    </message>
    <message>
      <source>Point Out</source>
      <translation>Zeigen</translation>
    </message>
    <message>
      <source>Point it out on the map</source>
      <translation>Auf der Karte darauf zeigen</translation>
    </message>
    <message>
      <source>Pointers</source>
      <translation>Zeiger</translation>
    </message>
    <message>
      <source>Points at</source>
      <translation>Zeigt auf</translation>
    </message>
    <message>
      <source>Poison</source>
      <translation>Gift</translation>
    </message>
    <message>
      <source>Poison is 15 at the strongest.</source>
      <translation>Gift hat höchstens die Stärke 15.</translation>
    </message>
    <message>
      <source>Poisons</source>
      <translation>Vergiftet</translation>
    </message>
    <message>
      <source>Portable</source>
      <translation>Tragbar</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>Porträt</translation>
    </message>
    <message>
      <source>Portraits</source>
      <translation>Porträts</translation>
    </message>
    <message>
      <source>Portraits of kinds</source>
      <translation>Porträts der Arten</translation>
    </message>
    <message>
      <source>Portraits of the player</source>
      <translation>Porträts des Spielers</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Power gem</source>
      <translation>Kraftstein</translation>
    </message>
    <message>
      <source>Powerful</source>
      <translation>Mächtig</translation>
    </message>
    <message>
      <source>Pr&amp;eferences…</source>
      <translation>Einstellun&amp;gen…</translation>
    </message>
    <message>
      <source>Praecor Loth is dead</source>
      <translation>Praecor Loth ist tot</translation>
    </message>
    <message>
      <source>Pre&amp;vious Panel</source>
      <translation>&amp;Voriger Bereich</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <source>Pressed now</source>
      <translation>Gerade gedrückt</translation>
    </message>
    <message>
      <source>Pressure plate</source>
      <translation>Druckplatte</translation>
    </message>
    <message>
      <source>Prison Tower</source>
      <translation>Prison Tower</translation>
    </message>
    <message>
      <source>Prison Tower password</source>
      <translation>Passwort des Prison Tower</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problem</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Fortschritt</translation>
    </message>
    <message>
      <source>Progress of the schedules</source>
      <translation>Fortschritt der Zeitpläne</translation>
    </message>
    <message>
      <source>Protection</source>
      <translation>Schutz</translation>
    </message>
    <message>
      <source>Put %1 inside</source>
      <translation>%1 hineinlegen</translation>
    </message>
    <message>
      <source>Put it back</source>
      <translation>Zurücklegen</translation>
    </message>
    <message>
      <source>Put it first</source>
      <translation>An den Anfang stellen</translation>
    </message>
    <message>
      <source>Put it in the backpack</source>
      <translation>In den Rucksack legen</translation>
    </message>
    <message>
      <source>Put it on a tile</source>
      <translation>Auf ein Feld legen</translation>
    </message>
    <message>
      <source>Put the text into the game. Saving and leaving the conversation do so too</source>
      <translation>Den Text ins Spiel übernehmen. Das geschieht auch beim Speichern und beim Verlassen des Gesprächs</translation>
    </message>
    <message>
      <source>Puts an object on a tile; 1 if done</source>
      <translation>Legt ein Objekt auf ein Feld; 1 bei Erfolg</translation>
    </message>
    <message>
      <source>Puts the goods away</source>
      <translation>Räumt die Waren weg</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Qualität</translation>
    </message>
    <message>
      <source>Quality or count</source>
      <translation>Qualität oder Anzahl</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Menge</translation>
    </message>
    <message>
      <source>Quarter seconds</source>
      <translation>Viertelsekunden</translation>
    </message>
    <message>
      <source>Quest</source>
      <translation>Quest</translation>
    </message>
    <message>
      <source>Quest %1</source>
      <translation>Quest %1</translation>
    </message>
    <message>
      <source>Quest flag %1 is now %2</source>
      <translation>Quest-Flag %1 ist jetzt %2</translation>
    </message>
    <message>
      <source>Quest flags</source>
      <translation>Quest-Flags</translation>
    </message>
    <message>
      <source>Quest items and tools</source>
      <translation>Questobjekte und Werkzeuge</translation>
    </message>
    <message>
      <source>Quests</source>
      <translation>Quests</translation>
    </message>
    <message>
      <source>R&amp;un Script</source>
      <translation>Skript a&amp;usführen</translation>
    </message>
    <message>
      <source>Ra&amp;ise</source>
      <translation>An&amp;heben</translation>
    </message>
    <message>
      <source>Ra&amp;ise Floor</source>
      <translation>&amp;Boden anheben</translation>
    </message>
    <message>
      <source>Ra&amp;ise Objects</source>
      <translation>Objekte an&amp;heben</translation>
    </message>
    <message>
      <source>Race</source>
      <translation>Volk</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Raise %1</source>
      <translation>%1 heben</translation>
    </message>
    <message>
      <source>Raise floor</source>
      <translation>Boden heben</translation>
    </message>
    <message>
      <source>Raises clock 15</source>
      <translation>Erhöht Uhr 15</translation>
    </message>
    <message>
      <source>Ramp</source>
      <translation>Rampe</translation>
    </message>
    <message>
      <source>Random frame</source>
      <translation>Zufälliges Einzelbild</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Reichweite</translation>
    </message>
    <message>
      <source>Ranged weapons</source>
      <translation>Fernwaffen</translation>
    </message>
    <message>
      <source>Raw fields</source>
      <translation>Rohwerte</translation>
    </message>
    <message>
      <source>Re&amp;cipes</source>
      <translation>Re&amp;zepte</translation>
    </message>
    <message>
      <source>Re&amp;move Map</source>
      <translation>Karte &amp;entfernen</translation>
    </message>
    <message>
      <source>Reached the Academy's level 5</source>
      <translation>Level 5 der Academy erreicht</translation>
    </message>
    <message>
      <source>Reacts to touch</source>
      <translation>Reagiert auf Berührung</translation>
    </message>
    <message>
      <source>Reads a quest flag</source>
      <translation>Liest ein Quest-Flag</translation>
    </message>
    <message>
      <source>Reads or writes an object's fields; -1 skips one</source>
      <translation>Liest oder schreibt die Eigenschaften eines Objekts; -1 überspringt eine</translation>
    </message>
    <message>
      <source>Ready to fire %1</source>
      <translation>Bereit zum Auslösen: %1</translation>
    </message>
    <message>
      <source>Rebuild the list</source>
      <translation>Liste neu aufbauen</translation>
    </message>
    <message>
      <source>Recent and installed</source>
      <translation>Zuletzt geöffnet und installiert</translation>
    </message>
    <message>
      <source>Recent damage</source>
      <translation>Letzter Schaden</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>Rezept</translation>
    </message>
    <message>
      <source>Recipes</source>
      <translation>Rezepte</translation>
    </message>
    <message>
      <source>Reco&amp;ver Unsaved Edits…</source>
      <translation>Ungespeicherte Änderungen &amp;retten…</translation>
    </message>
    <message>
      <source>Record in the pits</source>
      <translation>Rekord in den Gruben</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Retten</translation>
    </message>
    <message>
      <source>Recover unsaved edits</source>
      <translation>Ungespeicherte Änderungen wiederherstellen</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>Rechteck</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Referenz</translation>
    </message>
    <message>
      <source>Relk is dead</source>
      <translation>Relk ist tot</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>Neu laden</translation>
    </message>
    <message>
      <source>Remains</source>
      <translation>Überreste</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message numerus="yes">
      <source>Remove %n row(s) from “%1”</source>
      <translation>
        <numerusform>%n Zeile aus „%1“ entfernen</numerusform>
        <numerusform>%n Zeilen aus „%1“ entfernen</numerusform>
      </translation>
    </message>
    <message>
      <source>Remove a map</source>
      <translation>Karte entfernen</translation>
    </message>
    <message>
      <source>Remove a map note</source>
      <translation>Kartennotiz entfernen</translation>
    </message>
    <message>
      <source>Remove from the inventory</source>
      <translation>Aus dem Inventar entfernen</translation>
    </message>
    <message>
      <source>Remove it</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove the block</source>
      <translation>Block entfernen</translation>
    </message>
    <message>
      <source>Remove the conversation of %1</source>
      <translation>Gespräch von %1 entfernen</translation>
    </message>
    <message>
      <source>Remove the entry</source>
      <translation>Eintrag entfernen</translation>
    </message>
    <message>
      <source>Remove this conversation and what it remembers</source>
      <translation>Dieses Gespräch samt allem Gemerkten entfernen</translation>
    </message>
    <message>
      <source>Remove this start</source>
      <translation>Diesen Start entfernen</translation>
    </message>
    <message>
      <source>Removed “%1”. Undo brings it back.</source>
      <translation>„%1“ entfernt. „Rückgängig“ holt die Karte zurück.</translation>
    </message>
    <message>
      <source>Rename a map</source>
      <translation>Karte umbenennen</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>Umbenennen…</translation>
    </message>
    <message>
      <source>Reorder the maps</source>
      <translation>Karten umordnen</translation>
    </message>
    <message>
      <source>Repeats</source>
      <translation>Wiederholt</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <source>Replace %1</source>
      <translation>%1 ersetzen</translation>
    </message>
    <message>
      <source>Replace %1?</source>
      <translation>%1 ersetzen?</translation>
    </message>
    <message>
      <source>Replace All</source>
      <translation>Alle ersetzen</translation>
    </message>
    <message>
      <source>Replace a texture</source>
      <translation>Textur ersetzen</translation>
    </message>
    <message>
      <source>Replace an Entry…</source>
      <translation>Eintrag ersetzen…</translation>
    </message>
    <message>
      <source>Replace an entry</source>
      <translation>Eintrag ersetzen</translation>
    </message>
    <message>
      <source>Replace in &amp;All Levels…</source>
      <translation>In &amp;allen Leveln ersetzen…</translation>
    </message>
    <message>
      <source>Replace in This &amp;Level…</source>
      <translation>In diesem &amp;Level ersetzen…</translation>
    </message>
    <message>
      <source>Replace in the &amp;Selection…</source>
      <translation>In der Au&amp;swahl ersetzen…</translation>
    </message>
    <message>
      <source>Replace in the search results</source>
      <translation>In den Suchergebnissen ersetzen</translation>
    </message>
    <message>
      <source>Replace the game files in %1?</source>
      <translation>Die Spieldateien in %1 ersetzen?</translation>
    </message>
    <message>
      <source>Replace what another program has written to %1?</source>
      <translation>Ersetzen, was ein anderes Programm in %1 geschrieben hat?</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Ersetzen durch</translation>
    </message>
    <message>
      <source>Replace “%1”</source>
      <translation>„%1“ ersetzen</translation>
    </message>
    <message>
      <source>Replace “%1” with “%2”</source>
      <translation>„%1“ durch „%2“ ersetzen</translation>
    </message>
    <message>
      <source>Replaced %1 by %2.</source>
      <translation>„%1“ durch „%2“ ersetzt.</translation>
    </message>
    <message numerus="yes">
      <source>Replaced in %n string(s).</source>
      <translation>
        <numerusform>In %n Text ersetzt.</numerusform>
        <numerusform>In %n Texten ersetzt.</numerusform>
      </translation>
    </message>
    <message>
      <source>Replaces the lock</source>
      <translation>Ersetzt das Schloss</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <source>Reset All</source>
      <translation>Alle zurücksetzen</translation>
    </message>
    <message>
      <source>Resets itself</source>
      <translation>Setzt sich zurück</translation>
    </message>
    <message>
      <source>Resists fire</source>
      <translation>Widersteht Feuer</translation>
    </message>
    <message>
      <source>Resists magic</source>
      <translation>Widersteht Magie</translation>
    </message>
    <message>
      <source>Resists missiles</source>
      <translation>Widersteht Geschossen</translation>
    </message>
    <message>
      <source>Resists poison</source>
      <translation>Widersteht Gift</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <source>Restore the marker</source>
      <translation>Markierung wiederherstellen</translation>
    </message>
    <message>
      <source>Restoring puts the files back and opens them. What they hold now becomes a backup too.</source>
      <translation>Beim Wiederherstellen werden die Dateien zurückgelegt und geöffnet. Ihr jetziger Inhalt wird ebenfalls zu einer Sicherung.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Retry after</source>
      <translation>Erneut nach</translation>
    </message>
    <message>
      <source>Reveal All Levels</source>
      <translation>Alle Level aufdecken</translation>
    </message>
    <message>
      <source>Reveal Level</source>
      <translation>Level aufdecken</translation>
    </message>
    <message>
      <source>Reveal all levels on the automap</source>
      <translation>Alle Level auf der Automap aufdecken</translation>
    </message>
    <message>
      <source>Reveal on the automap</source>
      <translation>Auf der Automap aufdecken</translation>
    </message>
    <message>
      <source>Right hand</source>
      <translation>Rechte Hand</translation>
    </message>
    <message>
      <source>Right ring</source>
      <translation>Rechter Ring</translation>
    </message>
    <message>
      <source>Right shoulder</source>
      <translation>Rechte Schulter</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Anstieg</translation>
    </message>
    <message>
      <source>Rising floor</source>
      <translation>Hubboden</translation>
    </message>
    <message>
      <source>Rising now</source>
      <translation>Steigt gerade</translation>
    </message>
    <message>
      <source>Rock that opens</source>
      <translation>Fels, der sich öffnet</translation>
    </message>
    <message>
      <source>Rodrick is dead</source>
      <translation>Rodrick ist tot</translation>
    </message>
    <message>
      <source>Rolls dice</source>
      <translation>Würfelt</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>Raum</translation>
    </message>
    <message>
      <source>Rotate Le&amp;ft</source>
      <translation>Nach l&amp;inks drehen</translation>
    </message>
    <message>
      <source>Rotate Ri&amp;ght</source>
      <translation>Nach re&amp;chts drehen</translation>
    </message>
    <message>
      <source>Round room</source>
      <translation>Runder Raum</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>Zeile %1</translation>
    </message>
    <message>
      <source>Row %1 cannot be added to %2.</source>
      <translation>Zeile %1 lässt sich nicht in %2 einfügen.</translation>
    </message>
    <message>
      <source>Row %1 of the schedules has an event that the game does not know, so the rows after it never run.</source>
      <translation>Zeile %1 der Zeitpläne hat ein Ereignis, das das Spiel nicht kennt, daher laufen die Zeilen danach nie.</translation>
    </message>
    <message>
      <source>Row %1 of the schedules is due before the row above it, and has to wait for that.</source>
      <translation>Zeile %1 der Zeitpläne ist vor der Zeile darüber fällig und muss auf diese warten.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Ausführen</translation>
    </message>
    <message>
      <source>Run %1</source>
      <translation>%1 ausführen</translation>
    </message>
    <message>
      <source>Run one statement</source>
      <translation>Eine Anweisung ausführen</translation>
    </message>
    <message>
      <source>Run script</source>
      <translation>Skript ausführen</translation>
    </message>
    <message>
      <source>Run the script as one undo step (Ctrl+Enter)</source>
      <translation>Das Skript als einen Rückgängig-Schritt ausführen (Strg+Enter)</translation>
    </message>
    <message>
      <source>Run up to the next breakpoint</source>
      <translation>Bis zum nächsten Haltepunkt ausführen</translation>
    </message>
    <message>
      <source>Rune bag</source>
      <translation>Runenbeutel</translation>
    </message>
    <message>
      <source>Rune shelf</source>
      <translation>Runenablage</translation>
    </message>
    <message>
      <source>Runes and magic</source>
      <translation>Runen und Magie</translation>
    </message>
    <message>
      <source>Runes on the shelf</source>
      <translation>Runen auf der Ablage</translation>
    </message>
    <message>
      <source>Running. Step pauses it, and Stop ends it.</source>
      <translation>Läuft. „Schritt“ hält es an, „Stopp“ beendet es.</translation>
    </message>
    <message>
      <source>S&amp;witch Savegame…</source>
      <translation>Spielstand &amp;wechseln…</translation>
    </message>
    <message>
      <source>S&amp;witch Set or Mod…</source>
      <translation>Satz oder Mod &amp;wechseln…</translation>
    </message>
    <message>
      <source>SAVE0 is the game's scratch copy, which it empties at every start, so it opens read-only. Edit SAVE1 to SAVE4.</source>
      <translation>SAVE0 ist die Arbeitskopie des Spiels, die es bei jedem Start leert, und wird daher schreibgeschützt geöffnet. Bearbeiten Sie SAVE1 bis SAVE4.</translation>
    </message>
    <message numerus="yes">
      <source>SHAPES.VGA has no shape %1, which is used %n time(s).</source>
      <translation>
        <numerusform>In SHAPES.VGA fehlt Form %1, die %n-mal verwendet wird.</numerusform>
        <numerusform>In SHAPES.VGA fehlt Form %1, die %n-mal verwendet wird.</numerusform>
      </translation>
    </message>
    <message>
      <source>SS alerted</source>
      <translation>SS alarmiert</translation>
    </message>
    <message>
      <source>SS dies</source>
      <translation>SS stirbt</translation>
    </message>
    <message>
      <source>SS fires</source>
      <translation>SS schießt</translation>
    </message>
    <message>
      <source>SS guard</source>
      <translation>SS-Wache</translation>
    </message>
    <message>
      <source>Sample for %1</source>
      <translation>Beispiel für %1</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>Speichern unter…</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <source>Save into a folder</source>
      <translation>In einen Ordner speichern</translation>
    </message>
    <message>
      <source>Save slot %1: “%2”</source>
      <translation>Speicherplatz %1: „%2“</translation>
    </message>
    <message>
      <source>Save somewhere else?</source>
      <translation>An anderer Stelle speichern?</translation>
    </message>
    <message>
      <source>Save the changes to %1?</source>
      <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
      <source>Save the script</source>
      <translation>Skript speichern</translation>
    </message>
    <message>
      <source>Saved %1.</source>
      <translation>%1 gespeichert.</translation>
    </message>
    <message>
      <source>Savegame</source>
      <translation>Spielstand</translation>
    </message>
    <message>
      <source>Scenery</source>
      <translation>Dekoration</translation>
    </message>
    <message>
      <source>Schabbs alerted</source>
      <translation>Schabbs alarmiert</translation>
    </message>
    <message>
      <source>Schabbs dies</source>
      <translation>Schabbs stirbt</translation>
    </message>
    <message>
      <source>Schedules</source>
      <translation>Zeitpläne</translation>
    </message>
    <message>
      <source>Scintillus Academy</source>
      <translation>Scintillus Academy</translation>
    </message>
    <message>
      <source>Screens</source>
      <translation>Bildschirme</translation>
    </message>
    <message>
      <source>Script &amp;Console</source>
      <translation>Skri&amp;ptkonsole</translation>
    </message>
    <message>
      <source>Script Console</source>
      <translation>Skriptkonsole</translation>
    </message>
    <message>
      <source>Script reference (stygian.d.ts). Ctrl+F finds</source>
      <translation>Skriptreferenz (stygian.d.ts). Strg+F sucht</translation>
    </message>
    <message>
      <source>Scripts (*.js);;All files (*)</source>
      <translation>Skripte (*.js);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <source>Search actions</source>
      <translation>Aktionen suchen</translation>
    </message>
    <message>
      <source>Search actions and keys</source>
      <translation>Aktionen und Tasten suchen</translation>
    </message>
    <message>
      <source>Search all art and sound</source>
      <translation>Alle Grafiken und Klänge durchsuchen</translation>
    </message>
    <message>
      <source>Search items</source>
      <translation>Gegenstände suchen</translation>
    </message>
    <message>
      <source>Search quests</source>
      <translation>Quests suchen</translation>
    </message>
    <message>
      <source>Search raw fields</source>
      <translation>Rohwerte suchen</translation>
    </message>
    <message>
      <source>Search skill</source>
      <translation>Suchfertigkeit</translation>
    </message>
    <message>
      <source>Search textures</source>
      <translation>Texturen suchen</translation>
    </message>
    <message>
      <source>Search the manual</source>
      <translation>Handbuch durchsuchen</translation>
    </message>
    <message>
      <source>Search variables</source>
      <translation>Variablen suchen</translation>
    </message>
    <message>
      <source>Second item</source>
      <translation>Zweiter Gegenstand</translation>
    </message>
    <message>
      <source>Second lever</source>
      <translation>Zweiter Hebel</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <source>Secret wall</source>
      <translation>Geheimwand</translation>
    </message>
    <message>
      <source>Secrets</source>
      <translation>Geheimnisse</translation>
    </message>
    <message>
      <source>Seeking Gurstang</source>
      <translation>Sucht Gurstang</translation>
    </message>
    <message>
      <source>Seeking Zak for Delanrey</source>
      <translation>Sucht Zak für Delanrey</translation>
    </message>
    <message>
      <source>Select &amp;All Tiles</source>
      <translation>&amp;Alle Felder auswählen</translation>
    </message>
    <message>
      <source>Select a lever, a trigger or a trap to fire.</source>
      <translation>Wählen Sie einen Hebel, einen Auslöser oder eine Falle zum Auslösen aus.</translation>
    </message>
    <message>
      <source>Select a node or a wire first.</source>
      <translation>Wählen Sie zuerst einen Knoten oder eine Verbindung aus.</translation>
    </message>
    <message>
      <source>Select a row to see whom and what it acts on.</source>
      <translation>Wählen Sie eine Zeile aus, um zu sehen, auf wen und was sie wirkt.</translation>
    </message>
    <message>
      <source>Select a step for it to follow, or a tile for it to lie on.</source>
      <translation>Wählen Sie einen Schritt aus, auf den es folgen, oder ein Feld, auf dem es liegen soll.</translation>
    </message>
    <message>
      <source>Select a teleport, or what sets one off, to go to its destination.</source>
      <translation>Wählen Sie einen Teleport aus oder etwas, das einen auslöst, um zu seinem Ziel zu gehen.</translation>
    </message>
    <message>
      <source>Select a tile first, or drag the player's green arrow.</source>
      <translation>Wählen Sie zuerst ein Feld aus, oder ziehen Sie den grünen Pfeil des Spielers.</translation>
    </message>
    <message>
      <source>Select a tile of the chunk first.</source>
      <translation>Wählen Sie zuerst ein Feld des Chunks aus.</translation>
    </message>
    <message>
      <source>Select an object first.</source>
      <translation>Wählen Sie zuerst ein Objekt aus.</translation>
    </message>
    <message>
      <source>Select and move</source>
      <translation>Auswählen und verschieben</translation>
    </message>
    <message>
      <source>Select one critter first.</source>
      <translation>Wählen Sie zuerst genau eine Kreatur aus.</translation>
    </message>
    <message>
      <source>Select open tiles or objects to look at.</source>
      <translation>Wählen Sie offene Felder oder Objekte zum Ansehen aus.</translation>
    </message>
    <message>
      <source>Select some tiles first.</source>
      <translation>Wählen Sie zuerst Felder aus.</translation>
    </message>
    <message>
      <source>Select the critter that holds this conversation</source>
      <translation>Die Kreatur auswählen, die dieses Gespräch führt</translation>
    </message>
    <message>
      <source>Select the note to remove first.</source>
      <translation>Wählen Sie zuerst die zu entfernende Notiz aus.</translation>
    </message>
    <message>
      <source>Select the row to move first.</source>
      <translation>Wählen Sie zuerst die zu verschiebende Zeile aus.</translation>
    </message>
    <message>
      <source>Select the rows to remove first.</source>
      <translation>Wählen Sie zuerst die zu entfernenden Zeilen aus.</translation>
    </message>
    <message>
      <source>Select the same</source>
      <translation>Gleiches auswählen</translation>
    </message>
    <message>
      <source>Select the tiles to raise or lower.</source>
      <translation>Wählen Sie die Felder aus, die gehoben oder gesenkt werden sollen.</translation>
    </message>
    <message>
      <source>Select tiles</source>
      <translation>Felder auswählen</translation>
    </message>
    <message>
      <source>Select what to duplicate first.</source>
      <translation>Wählen Sie zuerst aus, was dupliziert werden soll.</translation>
    </message>
    <message>
      <source>Select what to remove first.</source>
      <translation>Wählen Sie zuerst aus, was entfernt werden soll.</translation>
    </message>
    <message>
      <source>Selected %1 and %2.</source>
      <translation>%1 und %2 ausgewählt.</translation>
    </message>
    <message>
      <source>Sent to Praecor Loth</source>
      <translation>Zu Praecor Loth geschickt</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>Satz</translation>
    </message>
    <message>
      <source>Set %1</source>
      <translation>Satz %1</translation>
    </message>
    <message>
      <source>Sets a clock, or reads it for a value over 256</source>
      <translation>Stellt eine Uhr oder liest sie bei einem Wert über 256</translation>
    </message>
    <message>
      <source>Sets a quest flag</source>
      <translation>Setzt ein Quest-Flag</translation>
    </message>
    <message>
      <source>Sets a skill to 0 to 30, trains it for 10000, or else reads it</source>
      <translation>Setzt eine Fertigkeit auf 0 bis 30, trainiert sie bei 10000 und liest sie sonst</translation>
    </message>
    <message>
      <source>Sets a task, and thanks the player once a quest flag is set.</source>
      <translation>Stellt eine Aufgabe und dankt dem Spieler, sobald ein Quest-Flag gesetzt ist.</translation>
    </message>
    <message>
      <source>Sets a variable of the traps, or reads it for a value over 1023</source>
      <translation>Setzt eine Variable der Fallen oder liest sie bei einem Wert über 1023</translation>
    </message>
    <message>
      <source>Sets its quality</source>
      <translation>Setzt seine Qualität</translation>
    </message>
    <message>
      <source>Sets off</source>
      <translation>Löst aus</translation>
    </message>
    <message>
      <source>Sets someone's animation</source>
      <translation>Setzt jemandes Animation</translation>
    </message>
    <message>
      <source>Sets someone's attitude, from 0 hostile to 3 friendly</source>
      <translation>Setzt jemandes Haltung, von 0 (feindselig) bis 3 (freundlich)</translation>
    </message>
    <message>
      <source>Sets the attitude of the talker's kind nearby</source>
      <translation>Setzt die Haltung der Artgenossen des Sprechers in der Nähe</translation>
    </message>
    <message>
      <source>Sets two lists of items, each ending in -1</source>
      <translation>Setzt zwei Listen von Gegenständen, die je mit -1 enden</translation>
    </message>
    <message>
      <source>Sex</source>
      <translation>Geschlecht</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Shape flags and sizes</source>
      <translation>Flags und Größen der Formen</translation>
    </message>
    <message>
      <source>Shapes</source>
      <translation>Formen</translation>
    </message>
    <message>
      <source>Shared chunks</source>
      <translation>Gemeinsame Chunks</translation>
    </message>
    <message>
      <source>Shelf %1</source>
      <translation>Ablage %1</translation>
    </message>
    <message>
      <source>Shoots</source>
      <translation>Verschießt</translation>
    </message>
    <message>
      <source>Shot from</source>
      <translation>Schuss von</translation>
    </message>
    <message>
      <source>Show &amp;One Lift or Difficulty Less</source>
      <translation>Eine Höhenstufe &amp;oder Schwierigkeit weniger zeigen</translation>
    </message>
    <message>
      <source>Show &amp;Where It Is Used</source>
      <translation>Verwendung &amp;zeigen</translation>
    </message>
    <message>
      <source>Show One Lift or Difficulty &amp;More</source>
      <translation>Eine Höhenstufe oder Schwierigkeit &amp;mehr zeigen</translation>
    </message>
    <message>
      <source>Show and count the enemies of this difficulty, and play at it</source>
      <translation>Die Gegner dieser Schwierigkeit zeigen und zählen, und auf ihr spielen</translation>
    </message>
    <message>
      <source>Show the Problems panel</source>
      <translation>Den Bereich „Probleme“ zeigen</translation>
    </message>
    <message>
      <source>Show what the game fills in</source>
      <translation>Zeigen, was das Spiel einträgt</translation>
    </message>
    <message>
      <source>Shows another portrait</source>
      <translation>Zeigt ein anderes Porträt</translation>
    </message>
    <message>
      <source>Shows narration</source>
      <translation>Zeigt Erzähltext</translation>
    </message>
    <message>
      <source>Shrink it to the map</source>
      <translation>Auf die Karte verkleinern</translation>
    </message>
    <message>
      <source>Shuffle the Loot</source>
      <translation>Beute mischen</translation>
    </message>
    <message>
      <source>Sight</source>
      <translation>Sehkraft</translation>
    </message>
    <message>
      <source>Size, weight, worth and behaviour of every kind of object.</source>
      <translation>Größe, Gewicht, Wert und Verhalten jeder Objektart.</translation>
    </message>
    <message>
      <source>Skill</source>
      <translation>Fertigkeit</translation>
    </message>
    <message>
      <source>Skill points</source>
      <translation>Fertigkeitspunkte</translation>
    </message>
    <message>
      <source>Skill points granted</source>
      <translation>Erhaltene Punkte</translation>
    </message>
    <message>
      <source>Skills</source>
      <translation>Fertigkeiten</translation>
    </message>
    <message>
      <source>Slash</source>
      <translation>Hieb</translation>
    </message>
    <message>
      <source>Slot</source>
      <translation>Platz</translation>
    </message>
    <message>
      <source>Slot %1</source>
      <translation>Platz %1</translation>
    </message>
    <message>
      <source>Slot %1 is listed as free twice, so two objects will share it.</source>
      <translation>Platz %1 ist zweimal als frei verzeichnet, daher werden zwei Objekte ihn sich teilen.</translation>
    </message>
    <message>
      <source>Slot %1 is neither free nor in use. Its last object was: %2.</source>
      <translation>Platz %1 ist weder frei noch belegt. Sein letztes Objekt war: %2.</translation>
    </message>
    <message>
      <source>Slot %1: “%2”</source>
      <translation>Platz %1: „%2“</translation>
    </message>
    <message>
      <source>Slow speed</source>
      <translation>Tempo langsam</translation>
    </message>
    <message>
      <source>Smooth corners</source>
      <translation>Ecken glätten</translation>
    </message>
    <message>
      <source>Solid</source>
      <translation>Massiv</translation>
    </message>
    <message>
      <source>Some assets are damaged. The others were exported.</source>
      <translation>Einige Ressourcen sind beschädigt. Die übrigen wurden exportiert.</translation>
    </message>
    <message>
      <source>Sort the records</source>
      <translation>Datensätze sortieren</translation>
    </message>
    <message>
      <source>Sound cannot be played without Qt Multimedia and Stygian's audio module. %1</source>
      <translation>Ohne Qt Multimedia und Stygians Audiomodul lässt sich kein Klang abspielen. %1</translation>
    </message>
    <message>
      <source>Sounds</source>
      <translation>Klänge</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelltext</translation>
    </message>
    <message>
      <source>Spear of Destiny</source>
      <translation>Spear of Destiny</translation>
    </message>
    <message>
      <source>Spear of Destiny demo</source>
      <translation>Spear of Destiny, Demo</translation>
    </message>
    <message>
      <source>Spear of Destiny, mission 2</source>
      <translation>Spear of Destiny, Mission 2</translation>
    </message>
    <message>
      <source>Spear of Destiny, mission 3</source>
      <translation>Spear of Destiny, Mission 3</translation>
    </message>
    <message>
      <source>Special cases, such as the pit fights</source>
      <translation>Sonderfälle, etwa die Grubenkämpfe</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>Spell</source>
      <translation>Zauber</translation>
    </message>
    <message>
      <source>Spell %1</source>
      <translation>Zauber %1</translation>
    </message>
    <message>
      <source>Spells</source>
      <translation>Zauber</translation>
    </message>
    <message>
      <source>Spells and enchantments</source>
      <translation>Zauber und Verzauberungen</translation>
    </message>
    <message>
      <source>Spiked</source>
      <translation>Verkeilt</translation>
    </message>
    <message>
      <source>Spoke with Hagbard</source>
      <translation>Mit Hagbard gesprochen</translation>
    </message>
    <message>
      <source>Spoke with Lord British</source>
      <translation>Mit Lord British gesprochen</translation>
    </message>
    <message>
      <source>Sprites</source>
      <translation>Sprites</translation>
    </message>
    <message>
      <source>Stab</source>
      <translation>Stich</translation>
    </message>
    <message>
      <source>Stack frame</source>
      <translation>Stapelrahmen</translation>
    </message>
    <message>
      <source>Stairs</source>
      <translation>Treppe</translation>
    </message>
    <message>
      <source>Stairs between two levels</source>
      <translation>Treppe zwischen zwei Leveln</translation>
    </message>
    <message>
      <source>Stairs need two different levels.</source>
      <translation>Eine Treppe braucht zwei verschiedene Level.</translation>
    </message>
    <message>
      <source>Stamp</source>
      <translation>Stempel</translation>
    </message>
    <message>
      <source>Stamps</source>
      <translation>Stempel</translation>
    </message>
    <message>
      <source>Stand-in art…</source>
      <translation>Ersatzgrafik…</translation>
    </message>
    <message>
      <source>Stands facing %1.</source>
      <translation>Steht mit Blick nach %1.</translation>
    </message>
    <message>
      <source>Start a conversation from a template</source>
      <translation>Ein Gespräch aus einer Vorlage beginnen</translation>
    </message>
    <message>
      <source>Start a new game to see the edits.</source>
      <translation>Beginnen Sie ein neues Spiel, um die Änderungen zu sehen.</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <source>Steps of 20 seconds for each point of condition. With 0 it never burns down.</source>
      <translation>Schritte von 20 Sekunden je Zustandspunkt. Bei 0 brennt es nie herunter.</translation>
    </message>
    <message>
      <source>Steps so far</source>
      <translation>Bisherige Schritte</translation>
    </message>
    <message>
      <source>Steps the</source>
      <translation>Schaltet weiter</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <source>Stopped early. %1</source>
      <translation>Vorzeitig beendet. %1</translation>
    </message>
    <message>
      <source>Stops dead</source>
      <translation>Stoppt ganz</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Stärke</translation>
    </message>
    <message>
      <source>Strength %1</source>
      <translation>Stärke %1</translation>
    </message>
    <message>
      <source>Strength %1 (Night Vision)</source>
      <translation>Stärke %1 (Nachtsicht)</translation>
    </message>
    <message>
      <source>String %1 (%2) has %3 characters, and the game shows the first %4.</source>
      <translation>Text %1 (%2) hat %3 Zeichen, und das Spiel zeigt die ersten %4.</translation>
    </message>
    <message>
      <source>String %1 has another text elsewhere. Leave the number out, or change both.</source>
      <translation>Text %1 lautet anderswo anders. Lassen Sie die Nummer weg oder ändern Sie beide.</translation>
    </message>
    <message>
      <source>String block %1 holds other text, which would be lost.</source>
      <translation>Textblock %1 enthält anderen Text, der verloren ginge.</translation>
    </message>
    <message>
      <source>String block %1 would not fit in the 64 KiB that the game allows.</source>
      <translation>Textblock %1 würde nicht in die 64 KiB passen, die das Spiel erlaubt.</translation>
    </message>
    <message>
      <source>Strings</source>
      <translation>Texte</translation>
    </message>
    <message>
      <source>Stygian</source>
      <translation>Stygian</translation>
    </message>
    <message>
      <source>Stygian %1</source>
      <translation>Stygian %1</translation>
    </message>
    <message>
      <source>Stygian ended with unsaved edits.</source>
      <translation>Stygian wurde mit ungespeicherten Änderungen beendet.</translation>
    </message>
    <message>
      <source>Stygian mods (*.%1);;All files (*)</source>
      <translation>Stygian-Mods (*.%1);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Stygian ran into an internal error.</source>
      <translation>In Stygian ist ein interner Fehler aufgetreten.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Stil</translation>
    </message>
    <message>
      <source>Sunken court</source>
      <translation>Vertiefter Hof</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Oberfläche</translation>
    </message>
    <message>
      <source>Swims</source>
      <translation>Schwimmt</translation>
    </message>
    <message>
      <source>Swings</source>
      <translation>Schwingt</translation>
    </message>
    <message>
      <source>Switch</source>
      <translation>Schalter</translation>
    </message>
    <message>
      <source>Switch and door</source>
      <translation>Schalter und Tür</translation>
    </message>
    <message>
      <source>Switches</source>
      <translation>Schalter</translation>
    </message>
    <message>
      <source>Switches and fixtures</source>
      <translation>Schalter und Einbauten</translation>
    </message>
    <message>
      <source>Switches the level's ambient light over for this tile. Only UW2 reads it.</source>
      <translation>Schaltet das Umgebungslicht des Levels für dieses Feld um. Nur UW2 liest es.</translation>
    </message>
    <message>
      <source>Table for a spreadsheet (*.csv)</source>
      <translation>Tabelle für eine Tabellenkalkulation (*.csv)</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Take &amp;Out of Its Container</source>
      <translation>&amp;Aus dem Behälter nehmen</translation>
    </message>
    <message>
      <source>Take Out of Its Container</source>
      <translation>Aus dem Behälter nehmen</translation>
    </message>
    <message>
      <source>Take Over</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <source>Take Over All</source>
      <translation>Alle übernehmen</translation>
    </message>
    <message>
      <source>Take it off the list</source>
      <translation>Von der Liste nehmen</translation>
    </message>
    <message numerus="yes">
      <source>Take over %n difference(s)</source>
      <translation>
        <numerusform>%n Unterschied übernehmen</numerusform>
        <numerusform>%n Unterschiede übernehmen</numerusform>
      </translation>
    </message>
    <message>
      <source>Taken off the damage of a blow there.</source>
      <translation>Wird vom Schaden eines Treffers dort abgezogen.</translation>
    </message>
    <message>
      <source>Taken off the damage of a blow there. With 255 the torso's armour counts.</source>
      <translation>Wird vom Schaden eines Treffers dort abgezogen. Bei 255 zählt die Rumpfrüstung.</translation>
    </message>
    <message>
      <source>Takes a free string in the block that is chosen at the left</source>
      <translation>Belegt einen freien Text im links gewählten Block</translation>
    </message>
    <message>
      <source>Takes offered objects from the player; 1 if done</source>
      <translation>Nimmt dem Spieler angebotene Objekte ab; 1 bei Erfolg</translation>
    </message>
    <message>
      <source>Takes one object from the player; 1 if done</source>
      <translation>Nimmt dem Spieler ein Objekt ab; 1 bei Erfolg</translation>
    </message>
    <message>
      <source>Takes the talker off the map</source>
      <translation>Nimmt den Sprecher von der Karte</translation>
    </message>
    <message>
      <source>Talismans can be destroyed</source>
      <translation>Talismane sind zerstörbar</translation>
    </message>
    <message>
      <source>Talismans left</source>
      <translation>Verbleibende Talismane</translation>
    </message>
    <message>
      <source>Talk</source>
      <translation>Sprechen</translation>
    </message>
    <message>
      <source>Talk tries the conversation out, and changes nothing in the game. Click beside a line number to pause there.</source>
      <translation>„Sprechen“ probiert das Gespräch aus und ändert nichts am Spiel. Klicken Sie neben eine Zeilennummer, um dort anzuhalten.</translation>
    </message>
    <message>
      <source>Talked to</source>
      <translation>Angesprochen</translation>
    </message>
    <message>
      <source>Talorus</source>
      <translation>Talorus</translation>
    </message>
    <message>
      <source>Target slot</source>
      <translation>Zielplatz</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>Prüft</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Text</translation>
    </message>
    <message>
      <source>Texture</source>
      <translation>Textur</translation>
    </message>
    <message>
      <source>Textures</source>
      <translation>Texturen</translation>
    </message>
    <message>
      <source>That file is from %1, and this is %2.</source>
      <translation>Die Datei stammt aus %1, geöffnet ist aber %2.</translation>
    </message>
    <message>
      <source>That folder holds a LEV.ARK already. Choose another.</source>
      <translation>Dieser Ordner enthält schon eine LEV.ARK. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <source>That has been removed, so it cannot be used any more.</source>
      <translation>Das wurde entfernt und lässt sich nicht mehr verwenden.</translation>
    </message>
    <message>
      <source>That is a wall. Tick Wall in the brush bar to paint it.</source>
      <translation>Das ist eine Wand. Haken Sie in der Pinselleiste „Wand“ an, um sie zu bemalen.</translation>
    </message>
    <message>
      <source>That is all it needs. Press Build.</source>
      <translation>Mehr ist nicht nötig. Klicken Sie auf „Bauen“.</translation>
    </message>
    <message>
      <source>That is more than %1 tiles. Take them a part at a time.</source>
      <translation>Das sind mehr als %1 Felder. Gehen Sie stückweise vor.</translation>
    </message>
    <message>
      <source>That is outside the map.</source>
      <translation>Das liegt außerhalb der Karte.</translation>
    </message>
    <message>
      <source>That is what the game has already.</source>
      <translation>Genau das hat das Spiel schon.</translation>
    </message>
    <message>
      <source>That level is from %1, and this is %2.</source>
      <translation>Jenes Level stammt aus %1, und dies ist %2.</translation>
    </message>
    <message>
      <source>That list is too long.</source>
      <translation>Diese Liste ist zu lang.</translation>
    </message>
    <message>
      <source>That note no longer exists.</source>
      <translation>Diese Notiz gibt es nicht mehr.</translation>
    </message>
    <message>
      <source>That object cannot hold another: its link is in use for a quantity, a property or a target.</source>
      <translation>Dieses Objekt kann kein anderes enthalten: Seine Verknüpfung wird für eine Menge, eine Eigenschaft oder ein Ziel verwendet.</translation>
    </message>
    <message>
      <source>That object is gone.</source>
      <translation>Dieses Objekt gibt es nicht mehr.</translation>
    </message>
    <message>
      <source>That object is not there.</source>
      <translation>Dieses Objekt ist nicht vorhanden.</translation>
    </message>
    <message>
      <source>That object no longer exists.</source>
      <translation>Dieses Objekt gibt es nicht mehr.</translation>
    </message>
    <message>
      <source>That problem has no fix “%1”.</source>
      <translation>Dieses Problem hat keine Lösung „%1“.</translation>
    </message>
    <message numerus="yes">
      <source>That rise needs %n tile(s) between its ends.</source>
      <translation>
        <numerusform>Dieser Anstieg braucht %n Feld zwischen seinen Enden.</numerusform>
        <numerusform>Dieser Anstieg braucht %n Felder zwischen seinen Enden.</numerusform>
      </translation>
    </message>
    <message>
      <source>That trigger belongs to another object. Link to its trap instead.</source>
      <translation>Dieser Auslöser gehört zu einem anderen Objekt. Verknüpfen Sie stattdessen mit seiner Falle.</translation>
    </message>
    <message>
      <source>That would change how the enemy at %1 behaves.</source>
      <translation>Das würde das Verhalten des Gegners bei %1 ändern.</translation>
    </message>
    <message>
      <source>That would change the door at %1, which works.</source>
      <translation>Das würde die Tür bei %1 ändern, die funktioniert.</translation>
    </message>
    <message>
      <source>That would cut the player off from %1.</source>
      <translation>Das würde den Spieler von %1 abschneiden.</translation>
    </message>
    <message>
      <source>That would make the chain loop, and the game would hang.</source>
      <translation>Die Kette würde dadurch zur Schleife, und das Spiel bliebe hängen.</translation>
    </message>
    <message>
      <source>That would reach beyond the map.</source>
      <translation>Das würde über die Karte hinausreichen.</translation>
    </message>
    <message>
      <source>That would reach past the edge of the map.</source>
      <translation>Das würde über den Kartenrand hinausreichen.</translation>
    </message>
    <message>
      <source>The %1 cannot go inside the %2.</source>
      <translation>„%1“ lässt sich nicht in „%2“ legen.</translation>
    </message>
    <message>
      <source>The %1 contains its trap instead of pointing at it.</source>
      <translation>Der Auslöser „%1“ enthält seine Falle, statt auf sie zu zeigen.</translation>
    </message>
    <message>
      <source>The %1 fires only from a tile, and is inside an object.</source>
      <translation>„%1“ löst nur auf einem Feld aus, liegt aber in einem Objekt.</translation>
    </message>
    <message>
      <source>The %1 fires only from inside a door.</source>
      <translation>„%1“ löst nur in einer Tür aus.</translation>
    </message>
    <message>
      <source>The %1 fires only from inside an object, and lies on a tile.</source>
      <translation>„%1“ löst nur in einem Objekt aus, liegt aber auf einem Feld.</translation>
    </message>
    <message numerus="yes">
      <source>The %1 has %n trigger(s) but counts %2, so the game leaves some behind when it removes the trap.</source>
      <translation>
        <numerusform>„%1“ hat %n Auslöser, zählt aber %2, daher lässt das Spiel beim Entfernen der Falle welche zurück.</numerusform>
        <numerusform>„%1“ hat %n Auslöser, zählt aber %2, daher lässt das Spiel beim Entfernen der Falle welche zurück.</numerusform>
      </translation>
    </message>
    <message>
      <source>The %1 has conversation %2, which does not exist, so it will not talk.</source>
      <translation>„%1“ hat Gespräch %2, das es nicht gibt, und wird daher nicht sprechen.</translation>
    </message>
    <message>
      <source>The %1 has no trap to set off.</source>
      <translation>„%1“ hat keine Falle zum Auslösen.</translation>
    </message>
    <message>
      <source>The %1 has nothing to say. Type its wording in the inspector.</source>
      <translation>„%1“ hat nichts zu sagen. Geben Sie den Wortlaut im Inspektor ein.</translation>
    </message>
    <message>
      <source>The %1 has taken a slot that a schedule in SCD.ARK acts on.</source>
      <translation>„%1“ hat einen Platz belegt, auf den ein Zeitplan in SCD.ARK wirkt.</translation>
    </message>
    <message>
      <source>The %1 is buried in solid rock.</source>
      <translation>„%1“ steckt in massivem Fels.</translation>
    </message>
    <message>
      <source>The %1 is gone, and a schedule in SCD.ARK still acts on its slot.</source>
      <translation>„%1“ ist fort, und ein Zeitplan in SCD.ARK wirkt noch auf diesen Platz.</translation>
    </message>
    <message>
      <source>The %1 is here, but its own record places it at %2.</source>
      <translation>„%1“ ist hier, laut dem eigenen Datensatz aber bei %2.</translation>
    </message>
    <message>
      <source>The %1 is in an object slot, which has no room for a critter's state.</source>
      <translation>„%1“ liegt auf einem Objektplatz, der den Zustand einer Kreatur nicht aufnehmen kann.</translation>
    </message>
    <message>
      <source>The %1 is in solid rock, where nothing can reach it.</source>
      <translation>„%1“ steckt in massivem Fels, wo nichts hingelangt.</translation>
    </message>
    <message>
      <source>The %1 is in two lists of objects: here and at %2.</source>
      <translation>„%1“ steht in zwei Objektlisten: hier und bei %2.</translation>
    </message>
    <message>
      <source>The %1 is inside a trap that does not go on to it.</source>
      <translation>„%1“ liegt in einer Falle, die nicht dorthin weiterführt.</translation>
    </message>
    <message>
      <source>The %1 is locked, and key %2 is nowhere in the game.</source>
      <translation>„%1“ ist verschlossen, und Schlüssel %2 kommt im Spiel nirgends vor.</translation>
    </message>
    <message>
      <source>The %1 is not on the level's list of timers.</source>
      <translation>„%1“ steht nicht auf der Zeitgeberliste des Levels.</translation>
    </message>
    <message>
      <source>The %1 is not on the list of active objects, so it never moves.</source>
      <translation>„%1“ steht nicht auf der Liste aktiver Objekte und bewegt sich daher nie.</translation>
    </message>
    <message>
      <source>The %1 is still in use, but lies on no tile.</source>
      <translation>„%1“ wird noch verwendet, liegt aber auf keinem Feld.</translation>
    </message>
    <message>
      <source>The %1 is under the floor.</source>
      <translation>„%1“ liegt unter dem Boden.</translation>
    </message>
    <message>
      <source>The %1 on level %2 is linked to this.</source>
      <translation>%1 auf Level %2 ist hiermit verknüpft.</translation>
    </message>
    <message>
      <source>The %1 points at an object that no longer exists.</source>
      <translation>„%1“ zeigt auf ein Objekt, das es nicht mehr gibt.</translation>
    </message>
    <message>
      <source>The %1 points at the %2, which is no trap.</source>
      <translation>„%1“ zeigt auf „%2“, und das ist keine Falle.</translation>
    </message>
    <message>
      <source>The %1 sets itself off again without end, so the game hangs.</source>
      <translation>„%1“ löst sich endlos selbst aus, daher hängt sich das Spiel auf.</translation>
    </message>
    <message>
      <source>The %1 works only as the first trigger of its tile, and another comes before it.</source>
      <translation>„%1“ wirkt nur als erster Auslöser des Felds, und ein anderer steht davor.</translation>
    </message>
    <message>
      <source>The &amp;Saved Files</source>
      <translation>&amp;Gespeicherte Dateien</translation>
    </message>
    <message>
      <source>The 3D view needs OpenGL 3.2, which this display does not offer.

The map and everything else still work.</source>
      <translation>Die 3D-Ansicht braucht OpenGL 3.2, das diese Anzeige nicht bietet.

Die Karte und alles andere funktionieren weiterhin.</translation>
    </message>
    <message>
      <source>The Cup of Wonder is found</source>
      <translation>Cup of Wonder ist gefunden</translation>
    </message>
    <message>
      <source>The Dialogian has helped</source>
      <translation>Der Dialogian hat geholfen</translation>
    </message>
    <message>
      <source>The Key of Truth is given</source>
      <translation>Key of Truth ist übergeben</translation>
    </message>
    <message>
      <source>The Listener is dead</source>
      <translation>Der Listener ist tot</translation>
    </message>
    <message>
      <source>The PNG's offset gives the origin. Without one, the origin stays as far from the bottom right corner as it is now.</source>
      <translation>Der Versatz des PNG gibt den Ursprung an. Fehlt er, bleibt der Ursprung so weit von der rechten unteren Ecke entfernt wie jetzt.</translation>
    </message>
    <message>
      <source>The address %1 lies outside the conversation's memory.</source>
      <translation>Die Adresse %1 liegt außerhalb des Gesprächsspeichers.</translation>
    </message>
    <message>
      <source>The air daemon is absorbed</source>
      <translation>Der Luftdämon ist aufgenommen</translation>
    </message>
    <message>
      <source>The ambush floor to its west or north makes this door invisible. It still blocks, and only enemies can open it.</source>
      <translation>Der Hinterhaltboden westlich oder nördlich macht diese Tür unsichtbar. Sie versperrt weiter den Weg, und nur Gegner können sie öffnen.</translation>
    </message>
    <message>
      <source>The area must lie within the map's border, and be %1 tiles each way at most.</source>
      <translation>Das Gebiet muss innerhalb des Kartenrands liegen und darf in jeder Richtung höchstens %1 Felder messen.</translation>
    </message>
    <message>
      <source>The area of the %1 reaches beyond the edge of the map, where the game overwrites its own memory.</source>
      <translation>Das Gebiet von „%1“ reicht über den Kartenrand hinaus, wo das Spiel seinen eigenen Speicher überschreibt.</translation>
    </message>
    <message>
      <source>The area of the %1 would leave the map.</source>
      <translation>Das Gebiet von „%1“ würde über die Karte hinausreichen.</translation>
    </message>
    <message>
      <source>The art of %1 is not there.</source>
      <translation>Die Grafik von %1 liegt dort nicht.</translation>
    </message>
    <message>
      <source>The assets cannot be exported.</source>
      <translation>Die Ressourcen können nicht exportiert werden.</translation>
    </message>
    <message>
      <source>The audio device cannot be opened. Export it to listen elsewhere.</source>
      <translation>Das Audiogerät lässt sich nicht öffnen. Exportieren Sie den Klang, um ihn anderswo anzuhören.</translation>
    </message>
    <message>
      <source>The automap has rows 0 to %1.</source>
      <translation>Die Automap hat die Zeilen 0 bis %1.</translation>
    </message>
    <message>
      <source>The automap works</source>
      <translation>Automap funktioniert</translation>
    </message>
    <message>
      <source>The backpack is full, and there is no bag to put the %1 in.</source>
      <translation>Der Rucksack ist voll, und es gibt keinen Beutel für „%1“.</translation>
    </message>
    <message>
      <source>The backup could not be restored.</source>
      <translation>Die Sicherung konnte nicht wiederhergestellt werden.</translation>
    </message>
    <message>
      <source>The block of map notes holds other data, which garbles or crashes the map screen.</source>
      <translation>Der Block der Kartennotizen enthält andere Daten, was den Kartenbildschirm entstellt oder abstürzen lässt.</translation>
    </message>
    <message>
      <source>The block with the %1 has %2 bytes, and the game expects %3.</source>
      <translation>Der Block „%1“ hat %2 Bytes, das Spiel erwartet aber %3.</translation>
    </message>
    <message>
      <source>The blocks are nested too deeply. Make a function of the inner ones.</source>
      <translation>Die Blöcke sind zu tief verschachtelt. Machen Sie aus den inneren eine Funktion.</translation>
    </message>
    <message>
      <source>The bottom edge is the floor. Leave the leftmost column transparent. The game has room for about 3,400 visible pixels.</source>
      <translation>Die Unterkante ist der Boden. Lassen Sie die Spalte ganz links transparent. Das Spiel hat Platz für etwa 3.400 sichtbare Pixel.</translation>
    </message>
    <message>
      <source>The brush paints nothing. Tick a property in the brush bar.</source>
      <translation>Der Pinsel malt nichts. Haken Sie in der Pinselleiste eine Eigenschaft an.</translation>
    </message>
    <message>
      <source>The carried object of that item, or 0</source>
      <translation>Das mitgeführte Objekt dieser Art, sonst 0</translation>
    </message>
    <message>
      <source>The castle is under attack</source>
      <translation>Die Burg wird angegriffen</translation>
    </message>
    <message>
      <source>The chain loops, and the game would hang. The dry run stops here.</source>
      <translation>Die Kette läuft im Kreis, und das Spiel würde sich aufhängen. Der Probelauf endet hier.</translation>
    </message>
    <message>
      <source>The chance at %1 comes up</source>
      <translation>Der Zufall bei %1 tritt ein</translation>
    </message>
    <message>
      <source>The chance, in 16</source>
      <translation>Die Chance, in Sechzehnteln</translation>
    </message>
    <message>
      <source>The changes could not be saved. They are still here.</source>
      <translation>Die Änderungen konnten nicht gespeichert werden. Sie sind noch vorhanden.</translation>
    </message>
    <message>
      <source>The character %1 has no meaning here.</source>
      <translation>Das Zeichen %1 hat hier keine Bedeutung.</translation>
    </message>
    <message>
      <source>The class of its sounds</source>
      <translation>Die Klasse ihrer Klänge</translation>
    </message>
    <message>
      <source>The clock's value at which it falls due</source>
      <translation>Der Stand der Uhr, bei dem das Ereignis fällig wird</translation>
    </message>
    <message>
      <source>The code is left at word %1.</source>
      <translation>Der Code wird bei Wort %1 verlassen.</translation>
    </message>
    <message>
      <source>The conversation starts with the first function, so it takes no arguments.</source>
      <translation>Das Gespräch beginnt mit der ersten Funktion, daher nimmt sie keine Argumente.</translation>
    </message>
    <message>
      <source>The conversation's memory from address 0, with spaces between the numbers</source>
      <translation>Der Gesprächsspeicher ab Adresse 0, mit Leerzeichen zwischen den Zahlen</translation>
    </message>
    <message>
      <source>The conversations' globals cannot be changed. %1</source>
      <translation>Die globalen Variablen der Gespräche lassen sich nicht ändern. %1</translation>
    </message>
    <message>
      <source>The copy has key %1 in place of %2, so that its key opens only its own lock.</source>
      <translation>Die Kopie hat Schlüssel %1 statt %2, damit ihr Schlüssel nur ihr eigenes Schloss öffnet.</translation>
    </message>
    <message>
      <source>The copy uses variable %1 in place of %2, so that it works by itself.</source>
      <translation>Die Kopie verwendet Variable %1 statt %2, damit sie für sich arbeitet.</translation>
    </message>
    <message>
      <source>The damage of a bash</source>
      <translation>Der Schaden eines Schlags</translation>
    </message>
    <message>
      <source>The damage of a slash</source>
      <translation>Der Schaden eines Hiebs</translation>
    </message>
    <message>
      <source>The damage of a stab</source>
      <translation>Der Schaden eines Stichs</translation>
    </message>
    <message>
      <source>The damage of each way to strike, and how fast a blow is readied.</source>
      <translation>Der Schaden jeder Angriffsart und wie schnell ein Schlag bereit ist.</translation>
    </message>
    <message>
      <source>The deciphered record, with zeros for all that has a field of its own</source>
      <translation>Der entschlüsselte Datensatz, mit Nullen für alles, was eine eigene Eigenschaft hat</translation>
    </message>
    <message>
      <source>The door at %1 puts its jamb on this one, which then corrupts the game's memory when used.</source>
      <translation>Die Tür bei %1 setzt ihren Pfosten auf diese, die dann beim Benutzen den Speicher des Spiels beschädigt.</translation>
    </message>
    <message>
      <source>The door trap aims at %1, where there is no door.</source>
      <translation>Die Türfalle zielt auf %1, wo keine Tür ist.</translation>
    </message>
    <message>
      <source>The dry run stops at %1. %2</source>
      <translation>Der Probelauf endet an %1. %2</translation>
    </message>
    <message>
      <source>The dungeon cannot be created.</source>
      <translation>Der Dungeon kann nicht erstellt werden.</translation>
    </message>
    <message>
      <source>The dungeon is kept there as LEV.ARK, the game's level file.</source>
      <translation>Der Dungeon wird dort als LEV.ARK abgelegt, die Leveldatei des Spiels.</translation>
    </message>
    <message>
      <source>The editor cannot look into that, so it cannot take it over.</source>
      <translation>Der Editor kann dort nicht hineinsehen und es daher nicht übernehmen.</translation>
    </message>
    <message>
      <source>The edits could not be recovered.</source>
      <translation>Die Änderungen konnten nicht gerettet werden.</translation>
    </message>
    <message numerus="yes">
      <source>The edits have brought %n error(s) that can break the game. Write them anyway?</source>
      <translation>
        <numerusform>Durch die Änderungen ist %n Fehler entstanden, der das Spiel stören kann. Trotzdem schreiben?</numerusform>
        <numerusform>Durch die Änderungen sind %n Fehler entstanden, die das Spiel stören können. Trotzdem schreiben?</numerusform>
      </translation>
    </message>
    <message>
      <source>The expression is too long. Keep a part of it in a variable.</source>
      <translation>Der Ausdruck ist zu lang. Legen Sie einen Teil in einer Variablen ab.</translation>
    </message>
    <message>
      <source>The file that holds this is not among those that are open.</source>
      <translation>Die Datei, die das enthält, ist nicht unter den geöffneten.</translation>
    </message>
    <message>
      <source>The files have changed since. The levels that you edited would replace theirs, until you undo that.</source>
      <translation>Die Dateien haben sich seitdem geändert. Die von Ihnen bearbeiteten Level würden deren Level ersetzen, bis Sie das rückgängig machen.</translation>
    </message>
    <message>
      <source>The files in STATIC stay as they are. Edits go into the patch folder.</source>
      <translation>Die Dateien in STATIC bleiben unverändert. Änderungen kommen in den Patch-Ordner.</translation>
    </message>
    <message>
      <source>The files of shape data cannot be read.</source>
      <translation>Die Dateien mit den Formdaten können nicht gelesen werden.</translation>
    </message>
    <message>
      <source>The first original of each file is kept as a backup. If you cancel, nothing is saved.</source>
      <translation>Das erste Original jeder Datei bleibt als Sicherung erhalten. Wenn Sie abbrechen, wird nichts gespeichert.</translation>
    </message>
    <message>
      <source>The first original, kept on %1 (%2)</source>
      <translation>Das erste Original, gesichert am %1 (%2)</translation>
    </message>
    <message>
      <source>The first word is not START, so the game runs nothing.</source>
      <translation>Das erste Wort ist nicht START, daher führt das Spiel nichts aus.</translation>
    </message>
    <message>
      <source>The floor is too high to walk on.</source>
      <translation>Der Boden ist zu hoch, um darauf zu gehen.</translation>
    </message>
    <message>
      <source>The floor steps to the next texture while it is pressed.</source>
      <translation>Solange er gedrückt ist, wechselt der Boden zur nächsten Textur.</translation>
    </message>
    <message>
      <source>The force of a blow that has built up fully</source>
      <translation>Die Wucht eines Schlags nach vollem Ausholen</translation>
    </message>
    <message>
      <source>The force of a blow that is let go at once</source>
      <translation>Die Wucht eines Schlags, der sofort ausgeführt wird</translation>
    </message>
    <message>
      <source>The game cannot be started.</source>
      <translation>Das Spiel kann nicht gestartet werden.</translation>
    </message>
    <message>
      <source>The game cannot hold the character %1.</source>
      <translation>Das Spiel kann das Zeichen %1 nicht speichern.</translation>
    </message>
    <message>
      <source>The game cannot run conversation %1. %2</source>
      <translation>Das Spiel kann Gespräch %1 nicht ausführen. %2</translation>
    </message>
    <message>
      <source>The game could not be unpacked.</source>
      <translation>Das Spiel konnte nicht entpackt werden.</translation>
    </message>
    <message>
      <source>The game deletes the row after it has run.</source>
      <translation>Das Spiel löscht die Zeile, nachdem sie ausgeführt wurde.</translation>
    </message>
    <message>
      <source>The game ends a chain at this kind of trap, so nothing can follow it.</source>
      <translation>Das Spiel beendet eine Kette bei dieser Art von Falle, daher kann ihr nichts folgen.</translation>
    </message>
    <message>
      <source>The game ends the chain here.</source>
      <translation>Das Spiel beendet die Kette hier.</translation>
    </message>
    <message>
      <source>The game gets the conversation as it was before. Your text is kept on the Conversations page.</source>
      <translation>Das Spiel erhält das Gespräch, wie es vorher war. Ihr Text bleibt auf der Seite „Gespräche“ erhalten.</translation>
    </message>
    <message>
      <source>The game gives 30 at most.</source>
      <translation>Das Spiel vergibt höchstens 30.</translation>
    </message>
    <message>
      <source>The game has no colours for this picture.</source>
      <translation>Das Spiel hat keine Farben für dieses Bild.</translation>
    </message>
    <message>
      <source>The game has no key for it.</source>
      <translation>Das Spiel hat keinen Schlüssel dafür.</translation>
    </message>
    <message>
      <source>The game has no keys or locks. With the link tool, drag from a key to a door.</source>
      <translation>Das Spiel hat keine Schlüssel oder Schlösser. Ziehen Sie mit dem Verknüpfungswerkzeug von einem Schlüssel zu einer Tür.</translation>
    </message>
    <message>
      <source>The game has no picture for it.</source>
      <translation>Das Spiel hat kein Bild dafür.</translation>
    </message>
    <message>
      <source>The game has no place for another map. Remove one first.</source>
      <translation>Das Spiel hat keinen Platz für eine weitere Karte. Entfernen Sie zuerst eine.</translation>
    </message>
    <message>
      <source>The game has no room for another string made at run time.</source>
      <translation>Das Spiel hat keinen Platz für einen weiteren zur Laufzeit erzeugten Text.</translation>
    </message>
    <message>
      <source>The game has no wall with the code %1, and shows a wrong picture.</source>
      <translation>Das Spiel hat keine Wand mit dem Code %1 und zeigt ein falsches Bild.</translation>
    </message>
    <message>
      <source>The game has nothing here. Choose another kind.</source>
      <translation>Das Spiel hat hier nichts. Wählen Sie eine andere Art.</translation>
    </message>
    <message>
      <source>The game has room for %1 words of globals.</source>
      <translation>Das Spiel hat Platz für %1 Wörter an globalen Variablen.</translation>
    </message>
    <message numerus="yes">
      <source>The game has too few codes, so %n room(s) must share with one far away.</source>
      <translation>
        <numerusform>Das Spiel hat zu wenige Codes, daher muss %n Raum seinen mit einem weit entfernten teilen.</numerusform>
        <numerusform>Das Spiel hat zu wenige Codes, daher müssen %n Räume ihren mit einem weit entfernten teilen.</numerusform>
      </translation>
    </message>
    <message>
      <source>The game ignores this code. It is kept as it is.</source>
      <translation>Das Spiel ignoriert diesen Code. Er bleibt unverändert erhalten.</translation>
    </message>
    <message>
      <source>The game ignores this start, and takes the one at %1.</source>
      <translation>Das Spiel ignoriert diesen Start und nimmt den bei %1.</translation>
    </message>
    <message>
      <source>The game is running on a copy. %1</source>
      <translation>Das Spiel läuft mit einer Kopie. %1</translation>
    </message>
    <message>
      <source>The game itself</source>
      <translation>Das Spiel selbst</translation>
    </message>
    <message>
      <source>The game itself decides on the ceiling.</source>
      <translation>Die Decke bestimmt das Spiel selbst.</translation>
    </message>
    <message>
      <source>The game keeps string block %1 for itself.</source>
      <translation>Das Spiel behält Textblock %1 für sich.</translation>
    </message>
    <message>
      <source>The game lays out the tiles of “%1” at %2 itself, so they did not turn.</source>
      <translation>Das Spiel ordnet die Felder von „%1“ bei %2 selbst an, daher wurden sie nicht gedreht.</translation>
    </message>
    <message>
      <source>The game loads only the first %1 maps.</source>
      <translation>Das Spiel lädt nur die ersten %1 Karten.</translation>
    </message>
    <message>
      <source>The game makes no standing dog, and spoils the enemy before it instead.</source>
      <translation>Das Spiel erzeugt keinen stehenden Hund und beschädigt stattdessen den Gegner vor ihm.</translation>
    </message>
    <message>
      <source>The game never fires a %1.</source>
      <translation>Das Spiel löst „%1“ nie aus.</translation>
    </message>
    <message>
      <source>The game reads strings 0 to %1 of a block, so block %2 cannot have a string %3.</source>
      <translation>Das Spiel liest die Texte 0 bis %1 eines Blocks, daher kann Block %2 keinen Text %3 haben.</translation>
    </message>
    <message>
      <source>The game shows %1 answers of %2 characters at most.</source>
      <translation>Das Spiel zeigt höchstens %1 Antworten mit je %2 Zeichen.</translation>
    </message>
    <message>
      <source>The game shows the change in a new game, after it has been started afresh. Existing saves keep their own levels.</source>
      <translation>Das Spiel zeigt die Änderung nach seinem Neustart in einem neuen Spiel. Vorhandene Spielstände behalten ihre eigenen Level.</translation>
    </message>
    <message>
      <source>The game shows the change once the file is copied over LEV.ARK in a save folder, or in DATA for new games.</source>
      <translation>Das Spiel zeigt die Änderung, sobald die Datei über die LEV.ARK in einem Spielstandordner kopiert wird, oder für neue Spiele über die in DATA.</translation>
    </message>
    <message>
      <source>The game shows the change when you restore slot %1.</source>
      <translation>Das Spiel zeigt die Änderung, wenn Sie Platz %1 laden.</translation>
    </message>
    <message>
      <source>The game stopped with an error.</source>
      <translation>Das Spiel wurde mit einem Fehler beendet.</translation>
    </message>
    <message>
      <source>The game stops at another trap or trigger in the same object before it finds the %1.</source>
      <translation>Das Spiel hält bei einer anderen Falle oder einem anderen Auslöser im selben Objekt an, bevor es „%1“ findet.</translation>
    </message>
    <message>
      <source>The game works it out afresh at each new character level.</source>
      <translation>Das Spiel berechnet den Wert bei jeder neuen Charakterstufe neu.</translation>
    </message>
    <message>
      <source>The game's program, %1, is not with these levels. The game is sold by GOG and Steam. Once it is installed, choose its folder with File &gt; Use the Game's Art.</source>
      <translation>Das Programm des Spiels, %1, liegt nicht bei diesen Leveln. Das Spiel ist bei GOG und Steam erhältlich. Wählen Sie nach der Installation seinen Ordner mit Datei &gt; Grafik des Spiels verwenden.</translation>
    </message>
    <message>
      <source>The game's text can use %1 different characters, so there is no room for %2.</source>
      <translation>Der Spieltext kann %1 verschiedene Zeichen verwenden, daher ist für %2 kein Platz.</translation>
    </message>
    <message>
      <source>The game's text cannot hold %1, which its fonts lack.</source>
      <translation>Der Spieltext kann %1 nicht aufnehmen, da dieses Zeichen in den Schriften fehlt.</translation>
    </message>
    <message>
      <source>The game's text cannot hold %1.</source>
      <translation>Der Spieltext kann %1 nicht aufnehmen.</translation>
    </message>
    <message>
      <source>The game's text is in DATA/STRINGS.PAK, which was not found.
Open the game's whole folder to edit it.</source>
      <translation>Der Spieltext steht in der Datei DATA/STRINGS.PAK, die nicht gefunden wurde.
Öffnen Sie den ganzen Spielordner, um ihn zu bearbeiten.</translation>
    </message>
    <message>
      <source>The gazer is dead</source>
      <translation>Der Gazer ist tot</translation>
    </message>
    <message>
      <source>The global at address %1</source>
      <translation>Die globale Variable an Adresse %1</translation>
    </message>
    <message>
      <source>The import %1 has no elements, which ends the table for the game.</source>
      <translation>Der Import %1 hat keine Elemente, womit die Tabelle für das Spiel endet.</translation>
    </message>
    <message>
      <source>The imported functions must be numbered from 0 without gaps, and %1 is not.</source>
      <translation>Die importierten Funktionen müssen ab 0 lückenlos nummeriert sein, und %1 ist es nicht.</translation>
    </message>
    <message>
      <source>The invasion has begun</source>
      <translation>Die Invasion hat begonnen</translation>
    </message>
    <message>
      <source>The inventory has changed, and its weight cannot be worked out without the game's COMOBJ.DAT. Choose File &gt; Use the Game's Art, or set the weight on the Player page.</source>
      <translation>Das Inventar hat sich geändert, und sein Gewicht lässt sich ohne die COMOBJ.DAT des Spiels nicht berechnen. Wählen Sie Datei &gt; Grafik des Spiels verwenden oder setzen Sie das Gewicht auf der Seite „Spieler“.</translation>
    </message>
    <message>
      <source>The inventory has no place %1. Its places are %2 to %3.</source>
      <translation>Das Inventar hat keinen Platz %1. Seine Plätze sind %2 bis %3.</translation>
    </message>
    <message>
      <source>The inventory holds the %1, which the player cannot carry.</source>
      <translation>Das Inventar enthält „%1“, was der Spieler nicht tragen kann.</translation>
    </message>
    <message>
      <source>The inventory is kept as it is. Look under File &gt; Backups.</source>
      <translation>Das Inventar bleibt unverändert. Sehen Sie unter Datei &gt; Sicherungen nach.</translation>
    </message>
    <message>
      <source>The last level must stay.</source>
      <translation>Das letzte Level muss bleiben.</translation>
    </message>
    <message>
      <source>The last map cannot be removed.</source>
      <translation>Die letzte Karte kann nicht entfernt werden.</translation>
    </message>
    <message>
      <source>The level file is damaged: %1.</source>
      <translation>Die Leveldatei ist beschädigt: %1.</translation>
    </message>
    <message>
      <source>The level file misstates how much room its blocks have, so the game ruins it when it saves.</source>
      <translation>Die Leveldatei gibt den Platz ihrer Blöcke falsch an, daher zerstört das Spiel sie beim Speichern.</translation>
    </message>
    <message>
      <source>The level has no free slot for another critter.</source>
      <translation>Das Level hat keinen freien Platz für eine weitere Kreatur.</translation>
    </message>
    <message>
      <source>The level has no free slot for another object.</source>
      <translation>Das Level hat keinen freien Platz für ein weiteres Objekt.</translation>
    </message>
    <message>
      <source>The level has no free texture entry for %1, so its first one stands in.</source>
      <translation>Das Level hat keinen freien Textureintrag für %1, daher wird ersatzweise sein erster verwendet.</translation>
    </message>
    <message numerus="yes">
      <source>The level has only %n free critter slot(s), which missiles and spells need too.</source>
      <translation>
        <numerusform>Das Level hat nur %n freien Kreaturenplatz, den auch Geschosse und Zauber brauchen.</numerusform>
        <numerusform>Das Level hat nur %n freie Kreaturenplätze, die auch Geschosse und Zauber brauchen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The level has only %n free object slot(s). When they run out, the game deletes distant objects.</source>
      <translation>
        <numerusform>Das Level hat nur %n freien Objektplatz. Gehen die Plätze aus, löscht das Spiel entfernte Objekte.</numerusform>
        <numerusform>Das Level hat nur %n freie Objektplätze. Gehen sie aus, löscht das Spiel entfernte Objekte.</numerusform>
      </translation>
    </message>
    <message>
      <source>The level's list of active objects is damaged. Fix that first, in the Problems panel.</source>
      <translation>Die Liste aktiver Objekte des Levels ist beschädigt. Beheben Sie das zuerst im Bereich „Probleme“.</translation>
    </message>
    <message>
      <source>The level's list of free slots is damaged. Fix that first, in the Problems panel.</source>
      <translation>Die Liste freier Plätze des Levels ist beschädigt. Beheben Sie das zuerst im Bereich „Probleme“.</translation>
    </message>
    <message>
      <source>The levels could not be exported.</source>
      <translation>Die Level konnten nicht exportiert werden.</translation>
    </message>
    <message>
      <source>The list of active objects names slot %1, which is on no tile.</source>
      <translation>Die Liste aktiver Objekte nennt Platz %1, der auf keinem Feld liegt.</translation>
    </message>
    <message>
      <source>The list of active objects names the %1 twice.</source>
      <translation>Die Liste aktiver Objekte nennt „%1“ zweimal.</translation>
    </message>
    <message>
      <source>The list of animations names slot %1, which holds no object.</source>
      <translation>Die Liste der Animationen nennt Platz %1, der kein Objekt enthält.</translation>
    </message>
    <message>
      <source>The list of free critter slots names %1, which is none.</source>
      <translation>Die Liste freier Kreaturenplätze nennt %1, was kein solcher Platz ist.</translation>
    </message>
    <message>
      <source>The list of free object slots names %1, which is none.</source>
      <translation>Die Liste freier Objektplätze nennt %1, was kein solcher Platz ist.</translation>
    </message>
    <message>
      <source>The list of timers names slot %1, which holds no object.</source>
      <translation>Die Liste der Zeitgeber nennt Platz %1, der kein Objekt enthält.</translation>
    </message>
    <message>
      <source>The map has %1 notes. When the game saves them, it garbles all but the first %2.</source>
      <translation>Die Karte hat %1 Notizen. Beim Speichern verstümmelt das Spiel alle außer den ersten %2.</translation>
    </message>
    <message numerus="yes">
      <source>The map has %n room(s).</source>
      <translation>
        <numerusform>Die Karte hat %n Raum.</numerusform>
        <numerusform>Die Karte hat %n Räume.</numerusform>
      </translation>
    </message>
    <message>
      <source>The map has no exit. It needs a lift switch that the player can face to the east or west.</source>
      <translation>Die Karte hat keinen Ausgang. Sie braucht einen Aufzugschalter, vor dem der Spieler mit Blick nach Osten oder Westen stehen kann.</translation>
    </message>
    <message>
      <source>The map has no key for this %1.</source>
      <translation>Die Karte hat keinen Schlüssel hierfür: %1.</translation>
    </message>
    <message>
      <source>The map has no start. Place one from the palette.</source>
      <translation>Die Karte hat keinen Start. Setzen Sie einen aus der Palette.</translation>
    </message>
    <message>
      <source>The map's font has capitals only.</source>
      <translation>Die Schrift der Karte hat nur Großbuchstaben.</translation>
    </message>
    <message>
      <source>The maps of this game are numbered from 1 to %1.</source>
      <translation>Die Karten dieses Spiels sind von 1 bis %1 nummeriert.</translation>
    </message>
    <message>
      <source>The marker at the end of the level is wrong, so the game stops with error A003.</source>
      <translation>Die Markierung am Ende des Levels ist falsch, daher bricht das Spiel mit Fehler A003 ab.</translation>
    </message>
    <message>
      <source>The menu has no answer to choose, so the game would wait for ever.</source>
      <translation>Das Menü hat keine Antwort zur Wahl, daher würde das Spiel ewig warten.</translation>
    </message>
    <message>
      <source>The mod cannot be applied.</source>
      <translation>Der Mod kann nicht angewendet werden.</translation>
    </message>
    <message>
      <source>The mod could not be written.</source>
      <translation>Der Mod konnte nicht geschrieben werden.</translation>
    </message>
    <message numerus="yes">
      <source>The mod holds %n edit(s) to this base, and nothing that is unchanged.</source>
      <translation>
        <numerusform>Der Mod enthält %n Änderung an dieser Basis und nichts Unverändertes.</numerusform>
        <numerusform>Der Mod enthält %n Änderungen an dieser Basis und nichts Unverändertes.</numerusform>
      </translation>
    </message>
    <message>
      <source>The mod “%1”</source>
      <translation>Der Mod „%1“</translation>
    </message>
    <message>
      <source>The name %1 is taken.</source>
      <translation>Der Name %1 ist schon vergeben.</translation>
    </message>
    <message>
      <source>The name of the import %1 is longer than %2 characters.</source>
      <translation>Der Name des Imports %1 ist länger als %2 Zeichen.</translation>
    </message>
    <message>
      <source>The names are those of Underworld II.</source>
      <translation>Die Namen sind die aus Underworld II.</translation>
    </message>
    <message>
      <source>The new-game data</source>
      <translation>Die Daten für neue Spiele</translation>
    </message>
    <message>
      <source>The new-game data is offered here once the editor knows the game's folder: see File &gt; Use the Game's Art.</source>
      <translation>Die Daten für neue Spiele werden hier angeboten, sobald der Editor den Spielordner kennt: siehe Datei &gt; Grafik des Spiels verwenden.</translation>
    </message>
    <message>
      <source>The next new chunk is number %1.</source>
      <translation>Der nächste neue Chunk hat die Nummer %1.</translation>
    </message>
    <message>
      <source>The next note is number %1.</source>
      <translation>Die nächste Notiz hat die Nummer %1.</translation>
    </message>
    <message>
      <source>The next row of clock %1 is number %2.</source>
      <translation>Die nächste Zeile von Uhr %1 hat die Nummer %2.</translation>
    </message>
    <message>
      <source>The number of its characters</source>
      <translation>Die Anzahl seiner Zeichen</translation>
    </message>
    <message>
      <source>The number that it spells</source>
      <translation>Die Zahl, die er darstellt</translation>
    </message>
    <message>
      <source>The object list at %1 loops or crosses another. Fix that first, in the Problems panel.</source>
      <translation>Die Objektliste bei %1 läuft im Kreis oder kreuzt eine andere. Beheben Sie das zuerst im Bereich „Probleme“.</translation>
    </message>
    <message>
      <source>The object list there loops or crosses another. Fix that first, in the Problems panel.</source>
      <translation>Die Objektliste dort läuft im Kreis oder kreuzt eine andere. Beheben Sie das zuerst im Bereich „Probleme“.</translation>
    </message>
    <message>
      <source>The object that it points at is not there.</source>
      <translation>Das Objekt, auf das es zeigt, ist nicht vorhanden.</translation>
    </message>
    <message>
      <source>The object that should hold it is not there.</source>
      <translation>Das Objekt, das es enthalten soll, ist nicht vorhanden.</translation>
    </message>
    <message>
      <source>The offered object of that item, or 0</source>
      <translation>Das angebotene Objekt dieser Art, sonst 0</translation>
    </message>
    <message>
      <source>The old Bliy Skup is dead</source>
      <translation>Der alte Bliy Skup ist tot</translation>
    </message>
    <message>
      <source>The other view shows what has been applied. Mend this text first, or discard it.</source>
      <translation>Die andere Ansicht zeigt, was angewendet wurde. Korrigieren Sie zuerst diesen Text, oder verwerfen Sie ihn.</translation>
    </message>
    <message>
      <source>The pattern of the 16 by 16 tiles around it</source>
      <translation>Das Muster der umliegenden 16 mal 16 Felder</translation>
    </message>
    <message>
      <source>The picture could not be exported.</source>
      <translation>Das Bild konnte nicht exportiert werden.</translation>
    </message>
    <message>
      <source>The picture has %1 × %2 pixels, and must have %3 × %4.</source>
      <translation>Das Bild hat %1 × %2 Pixel, muss aber %3 × %4 haben.</translation>
    </message>
    <message>
      <source>The picture has %1 × %2 pixels, and the format holds at most %3 × %4.</source>
      <translation>Das Bild hat %1 × %2 Pixel, das Format fasst aber höchstens %3 × %4.</translation>
    </message>
    <message>
      <source>The picture has transparent pixels, which this one cannot have.</source>
      <translation>Das Bild hat transparente Pixel, die hier nicht möglich sind.</translation>
    </message>
    <message>
      <source>The picture must be 1 to %1 pixels a side. Choose another tile size or region.</source>
      <translation>Das Bild muss 1 bis %1 Pixel je Seite haben. Wählen Sie eine andere Feldgröße oder einen anderen Ausschnitt.</translation>
    </message>
    <message>
      <source>The picture packs into %1 words, and the game has room for %2. Make it smaller or plainer.</source>
      <translation>Das Bild ergibt gepackt %1 Wörter, und das Spiel hat Platz für %2. Es muss kleiner oder schlichter sein.</translation>
    </message>
    <message>
      <source>The picture takes %1 bytes, and the game has room for %2.</source>
      <translation>Das Bild braucht %1 Bytes, und das Spiel hat Platz für %2.</translation>
    </message>
    <message>
      <source>The picture unpacks to %1 pixels, and the game has room for %2. Make it smaller.</source>
      <translation>Das Bild ergibt entpackt %1 Pixel, und das Spiel hat Platz für %2. Es muss kleiner sein.</translation>
    </message>
    <message>
      <source>The pictures of this game are drawn from one side, so a region cannot be flipped or rotated.</source>
      <translation>Die Bilder dieses Spiels sind von einer Seite gezeichnet, daher lässt sich ein Ausschnitt weder spiegeln noch drehen.</translation>
    </message>
    <message>
      <source>The player appraises the deal</source>
      <translation>Der Spieler schätzt den Handel ein</translation>
    </message>
    <message>
      <source>The player begins here, facing %1.</source>
      <translation>Der Spieler beginnt hier, mit Blick nach %1.</translation>
    </message>
    <message numerus="yes">
      <source>The player can reach %n open tile(s) on the border, and look out of the map.</source>
      <translation>
        <numerusform>Der Spieler kann %n offenes Feld am Rand erreichen und aus der Karte hinaussehen.</numerusform>
        <numerusform>Der Spieler kann %n offene Felder am Rand erreichen und aus der Karte hinaussehen.</numerusform>
      </translation>
    </message>
    <message>
      <source>The player cannot carry the %1.</source>
      <translation>Der Spieler kann „%1“ nicht tragen.</translation>
    </message>
    <message>
      <source>The player cannot stand on tile %1. Choose an open tile.</source>
      <translation>Der Spieler kann nicht auf Feld %1 stehen. Wählen Sie ein offenes Feld.</translation>
    </message>
    <message>
      <source>The player carries %1 stones and can carry %2, so nothing more can be picked up.</source>
      <translation>Der Spieler trägt %1 Stone und kann %2 tragen, daher lässt sich nichts mehr aufheben.</translation>
    </message>
    <message numerus="yes">
      <source>The player carries %n object(s), but the level has free slots for only %1.</source>
      <translation>
        <numerusform>Der Spieler trägt %n Objekt, aber das Level hat nur freie Plätze für %1.</numerusform>
        <numerusform>Der Spieler trägt %n Objekte, aber das Level hat nur freie Plätze für %1.</numerusform>
      </translation>
    </message>
    <message>
      <source>The player carries nothing. Choose an item from the list, and add it.</source>
      <translation>Der Spieler trägt nichts. Wählen Sie einen Gegenstand aus der Liste, und fügen Sie ihn hinzu.</translation>
    </message>
    <message>
      <source>The player carries the %1 in no place of its own, so the game never shows it.</source>
      <translation>Der Spieler trägt „%1“ ohne eigenen Platz, daher zeigt das Spiel das Objekt nie an.</translation>
    </message>
    <message>
      <source>The player declines the deal</source>
      <translation>Der Spieler lehnt den Handel ab</translation>
    </message>
    <message>
      <source>The player demands the goods; 1 if the talker yields</source>
      <translation>Der Spieler fordert die Waren; 1, wenn der Sprecher nachgibt</translation>
    </message>
    <message>
      <source>The player has no free place.</source>
      <translation>Der Spieler hat keinen freien Platz.</translation>
    </message>
    <message>
      <source>The player is on level %1, so it must stay.</source>
      <translation>Der Spieler ist in Level %1, daher muss es bleiben.</translation>
    </message>
    <message>
      <source>The player needs a name.</source>
      <translation>Der Spieler braucht einen Namen.</translation>
    </message>
    <message>
      <source>The player starts in this room. Drag on the rock to carve the next one.</source>
      <translation>Der Spieler beginnt in diesem Raum. Ziehen Sie über den Fels, um den nächsten auszuhöhlen.</translation>
    </message>
    <message>
      <source>The project does not have that problem.</source>
      <translation>Das Projekt hat dieses Problem nicht.</translation>
    </message>
    <message>
      <source>The recipe needs “%1”.</source>
      <translation>Das Rezept braucht „%1“.</translation>
    </message>
    <message>
      <source>The records of %1 are out of order, so the game misses some.</source>
      <translation>Die Datensätze von %1 sind ungeordnet, daher übersieht das Spiel manche.</translation>
    </message>
    <message>
      <source>The region must lie within the map, which has %1 by %2 tiles.</source>
      <translation>Der Ausschnitt muss innerhalb der Karte liegen, die %1 mal %2 Felder hat.</translation>
    </message>
    <message>
      <source>The rest is applied. Undo takes all of it back.</source>
      <translation>Der Rest wird angewendet. „Rückgängig“ nimmt alles zurück.</translation>
    </message>
    <message>
      <source>The rows of this table are fixed.</source>
      <translation>Die Zeilen dieser Tabelle stehen fest.</translation>
    </message>
    <message numerus="yes">
      <source>The same goes for %n tile(s) beside it.</source>
      <translation>
        <numerusform>Dasselbe gilt für %n Feld daneben.</numerusform>
        <numerusform>Dasselbe gilt für %n Felder daneben.</numerusform>
      </translation>
    </message>
    <message>
      <source>The sample cannot be written.</source>
      <translation>Das Beispiel kann nicht geschrieben werden.</translation>
    </message>
    <message>
      <source>The saved files</source>
      <translation>Die gespeicherten Dateien</translation>
    </message>
    <message>
      <source>The saved player stands on this tile, which is solid rock.</source>
      <translation>Der gespeicherte Spieler steht auf diesem Feld, das massiver Fels ist.</translation>
    </message>
    <message>
      <source>The saved player stands under the floor of this tile.</source>
      <translation>Der gespeicherte Spieler steht unter dem Boden dieses Felds.</translation>
    </message>
    <message>
      <source>The savegame has no readable file DESC, so the game does not list it.</source>
      <translation>Der Spielstand hat keine lesbare Datei DESC, daher führt das Spiel ihn nicht auf.</translation>
    </message>
    <message>
      <source>The schedule of clock %1 has no row %2.</source>
      <translation>Der Zeitplan von Uhr %1 hat keine Zeile %2.</translation>
    </message>
    <message>
      <source>The schedule of clock %1 is full.</source>
      <translation>Der Zeitplan von Uhr %1 ist voll.</translation>
    </message>
    <message>
      <source>The script cannot be read.</source>
      <translation>Das Skript kann nicht gelesen werden.</translation>
    </message>
    <message>
      <source>The script could not be saved.</source>
      <translation>Das Skript konnte nicht gespeichert werden.</translation>
    </message>
    <message>
      <source>The script is running.</source>
      <translation>Das Skript läuft.</translation>
    </message>
    <message>
      <source>The script was cancelled, and nothing has changed.</source>
      <translation>Das Skript wurde abgebrochen, und nichts hat sich geändert.</translation>
    </message>
    <message>
      <source>The search succeeds</source>
      <translation>Die Suche gelingt</translation>
    </message>
    <message>
      <source>The sentence above says what it does to a quest flag.</source>
      <translation>Der Satz oben sagt, was sie mit einem Quest-Flag macht.</translation>
    </message>
    <message>
      <source>The servants are restless</source>
      <translation>Die Diener sind unruhig</translation>
    </message>
    <message>
      <source>The servants strike</source>
      <translation>Die Diener streiken</translation>
    </message>
    <message>
      <source>The sheet “%1” has no row %2.</source>
      <translation>Die Tabelle „%1“ hat keine Zeile %2.</translation>
    </message>
    <message>
      <source>The size of the stack</source>
      <translation>Die Größe des Stapels</translation>
    </message>
    <message>
      <source>The slot of the %1 is listed as free, so the game will overwrite it.</source>
      <translation>Der Platz von „%1“ ist als frei verzeichnet, daher wird das Spiel ihn überschreiben.</translation>
    </message>
    <message>
      <source>The sound is empty.</source>
      <translation>Der Klang ist leer.</translation>
    </message>
    <message>
      <source>The sound, the strength or the colour</source>
      <translation>Der Klang, die Stärke oder die Farbe</translation>
    </message>
    <message>
      <source>The stack is full: it holds %1 words.</source>
      <translation>Der Stack ist voll: Er fasst %1 Wörter.</translation>
    </message>
    <message>
      <source>The stairs at %1 need an open tile beside them to arrive on.</source>
      <translation>Die Treppe bei %1 braucht daneben ein offenes Feld zum Ankommen.</translation>
    </message>
    <message>
      <source>The stamp could not be deleted.</source>
      <translation>Der Stempel konnte nicht gelöscht werden.</translation>
    </message>
    <message>
      <source>The stamp could not be kept.</source>
      <translation>Der Stempel konnte nicht abgelegt werden.</translation>
    </message>
    <message>
      <source>The start was left out, since the map has one.</source>
      <translation>Der Start wurde ausgelassen, da die Karte schon einen hat.</translation>
    </message>
    <message>
      <source>The strike is over</source>
      <translation>Der Streik ist vorbei</translation>
    </message>
    <message>
      <source>The string has no closing quote on its line.</source>
      <translation>Dem Text fehlt in seiner Zeile das schließende Anführungszeichen.</translation>
    </message>
    <message>
      <source>The switch at %1 is in use. Each lever needs a tile of its own.</source>
      <translation>Der Schalter bei %1 wird schon verwendet. Jeder Hebel braucht ein eigenes Feld.</translation>
    </message>
    <message>
      <source>The table of chunks is full, so no place can be made unique.</source>
      <translation>Die Chunk-Tabelle ist voll, daher kann keine Stelle einen eigenen Chunk erhalten.</translation>
    </message>
    <message>
      <source>The table of chunks is full. The Problems panel can drop those that no place uses.</source>
      <translation>Die Chunk-Tabelle ist voll. Im Bereich „Probleme“ lassen sich die unbenutzten Chunks verwerfen.</translation>
    </message>
    <message>
      <source>The table “%1” has no row %2.</source>
      <translation>Die Tabelle „%1“ hat keine Zeile %2.</translation>
    </message>
    <message>
      <source>The talker gives up the goods laid out</source>
      <translation>Der Sprecher gibt die ausgelegten Waren her</translation>
    </message>
    <message>
      <source>The talker's object at that position, from 0</source>
      <translation>Das Objekt des Sprechers an dieser Position, ab 0</translation>
    </message>
    <message>
      <source>The teleport at %1 came without its destination, and still leads to %2. Check that tile.</source>
      <translation>Der Teleport bei %1 kam ohne sein Ziel und führt weiterhin nach %2. Bitte dieses Feld prüfen.</translation>
    </message>
    <message>
      <source>The teleport at %1 came without its destination, so it leads to %2 on level %3.</source>
      <translation>Der Teleport bei %1 kam ohne sein Ziel, daher führt er nach %2 auf Level %3.</translation>
    </message>
    <message>
      <source>The teleport leads into rock at %1 on level %2, and the game does not look beside it.</source>
      <translation>Der Teleport führt bei %1 auf Level %2 in Fels, und das Spiel sucht nicht daneben.</translation>
    </message>
    <message>
      <source>The teleport leads to %1 on level %2, where there is no room to land.</source>
      <translation>Der Teleport führt nach %1 auf Level %2, wo kein Platz zum Landen ist.</translation>
    </message>
    <message>
      <source>The teleport leads to level %1, which does not exist, so the game stops with error A003.</source>
      <translation>Der Teleport führt zu Level %1, das es nicht gibt, daher bricht das Spiel mit Fehler A003 ab.</translation>
    </message>
    <message>
      <source>The text cannot be edited. %1</source>
      <translation>Der Text kann nicht bearbeitet werden. %1</translation>
    </message>
    <message>
      <source>The text of a map note has no end, which garbles or crashes the map screen.</source>
      <translation>Der Text einer Kartennotiz hat kein Ende, was den Kartenbildschirm entstellt oder abstürzen lässt.</translation>
    </message>
    <message>
      <source>The text of “%1” is over 64 KiB, and cannot be saved. Shorten it.</source>
      <translation>Der Text von „%1“ ist größer als 64 KiB und kann nicht gespeichert werden. Kürzen Sie ihn.</translation>
    </message>
    <message>
      <source>The text that suits the count</source>
      <translation>Der Text, der zur Anzahl passt</translation>
    </message>
    <message>
      <source>The text that suits the player</source>
      <translation>Der Text, der zum Spieler passt</translation>
    </message>
    <message>
      <source>The text that the player types</source>
      <translation>Der Text, den der Spieler eingibt</translation>
    </message>
    <message>
      <source>The text was not exported.</source>
      <translation>Der Text wurde nicht exportiert.</translation>
    </message>
    <message>
      <source>The texture mapping has no entry %1.</source>
      <translation>Die Texturzuordnung hat keinen Eintrag %1.</translation>
    </message>
    <message>
      <source>The texture of the %1 is not one of the level's.</source>
      <translation>Die Textur von „%1“ gehört nicht zu denen des Levels.</translation>
    </message>
    <message>
      <source>The tile has a shape that the game does not know.</source>
      <translation>Das Feld hat eine Form, die das Spiel nicht kennt.</translation>
    </message>
    <message>
      <source>The tile is open at the edge of the map, so things can leave it.</source>
      <translation>Das Feld ist am Kartenrand offen, daher können Dinge die Karte verlassen.</translation>
    </message>
    <message>
      <source>The tile or its traps have changed, and %1 relies on it.</source>
      <translation>Das Feld oder seine Fallen haben sich geändert, und %1 ist darauf angewiesen.</translation>
    </message>
    <message>
      <source>The tile that opens must be rock, and next to the tile in front of it.</source>
      <translation>Das Feld, das sich öffnet, muss Fels sein und an das Feld davor grenzen.</translation>
    </message>
    <message>
      <source>The tile's floor texture is not one of the level's %1.</source>
      <translation>Die Bodentextur des Felds ist keine der %1 des Levels.</translation>
    </message>
    <message>
      <source>The tile's wall texture is not one of the level's %1.</source>
      <translation>Die Wandtextur des Felds ist keine der %1 des Levels.</translation>
    </message>
    <message>
      <source>The tiles of this game have no heights or diagonals.</source>
      <translation>Die Felder dieses Spiels haben weder Höhen noch Diagonalen.</translation>
    </message>
    <message>
      <source>The trap at %1 deletes this object, so it must lie directly on a tile.</source>
      <translation>Die Falle bei %1 löscht dieses Objekt, daher muss es direkt auf einem Feld liegen.</translation>
    </message>
    <message>
      <source>The trap cannot store %1 exactly. At this size it counts in steps of %2.</source>
      <translation>Die Falle kann %1 nicht genau speichern. Bei dieser Größe zählt sie in Schritten von %2.</translation>
    </message>
    <message>
      <source>The trap moves there, where the game looks for it.</source>
      <translation>Die Falle wandert dorthin, wo das Spiel sie sucht.</translation>
    </message>
    <message>
      <source>The trap that deletes the %1 can run twice, and then frees a slot that is no longer its victim's.</source>
      <translation>Die Falle, die „%1“ löscht, kann zweimal ablaufen und gibt dann einen Platz frei, der nicht mehr ihrem Opfer gehört.</translation>
    </message>
    <message>
      <source>The trap that deletes the %1 looks for it at %2, where it does not lie.</source>
      <translation>Die Falle, die „%1“ löscht, sucht das Objekt bei %2, wo es nicht liegt.</translation>
    </message>
    <message>
      <source>The trap's area leaves the map.</source>
      <translation>Das Gebiet der Falle reicht über die Karte hinaus.</translation>
    </message>
    <message>
      <source>The trigger at %1 aims outside the copied tiles, at %2. Check that tile.</source>
      <translation>Der Auslöser bei %1 zielt außerhalb der kopierten Felder auf %2. Bitte dieses Feld prüfen.</translation>
    </message>
    <message>
      <source>The troll is free</source>
      <translation>Der Troll ist frei</translation>
    </message>
    <message>
      <source>The value's position from 1, or 0</source>
      <translation>Die Position des Werts ab 1, sonst 0</translation>
    </message>
    <message>
      <source>The variables and menus of %1 do not fit on the game's stack.</source>
      <translation>Die Variablen und Menüs von %1 passen nicht auf den Stack des Spiels.</translation>
    </message>
    <message>
      <source>The vorz attack</source>
      <translation>Die Vorz greifen an</translation>
    </message>
    <message>
      <source>The weight follows from the inventory, which has changed.</source>
      <translation>Das Gewicht ergibt sich aus dem Inventar, das sich geändert hat.</translation>
    </message>
    <message>
      <source>The world</source>
      <translation>Die Welt</translation>
    </message>
    <message>
      <source>The “@{” in the string is never closed.</source>
      <translation>Das „@{“ im Text wird nie geschlossen.</translation>
    </message>
    <message>
      <source>The&amp;me</source>
      <translation>Farb&amp;schema</translation>
    </message>
    <message>
      <source>Their first originals are kept as backups.</source>
      <translation>Ihre ersten Originale bleiben als Sicherungen erhalten.</translation>
    </message>
    <message>
      <source>Theme: %1</source>
      <translation>Farbschema: %1</translation>
    </message>
    <message>
      <source>There are %1 chunks. Exult takes them, but the DOS games have room for %2.</source>
      <translation>Es gibt %1 Chunks. Exult nimmt sie an, aber die DOS-Spiele haben nur Platz für %2.</translation>
    </message>
    <message>
      <source>There are %1 doors. The game quits with more than %2.</source>
      <translation>Es gibt %1 Türen. Bei mehr als %2 bricht das Spiel ab.</translation>
    </message>
    <message>
      <source>There are %1 enemies and dead guards on the hardest setting. The game quits with more than %2.</source>
      <translation>Auf der schwersten Stufe gibt es %1 Gegner und tote Wachen. Bei mehr als %2 bricht das Spiel ab.</translation>
    </message>
    <message>
      <source>There are %1 items and pieces of scenery. The game quits with more than %2.</source>
      <translation>Es gibt %1 Gegenstände und Dekorationen. Bei mehr als %2 bricht das Spiel ab.</translation>
    </message>
    <message>
      <source>There are no tiles to copy.</source>
      <translation>Es gibt keine Felder zum Kopieren.</translation>
    </message>
    <message>
      <source>There are none yet. One is made each time that you save.</source>
      <translation>Es gibt noch keine. Bei jedem Speichern wird eine angelegt.</translation>
    </message>
    <message>
      <source>There can be no string block %1.</source>
      <translation>Einen Textblock %1 kann es nicht geben.</translation>
    </message>
    <message>
      <source>There is a door at %1 already.</source>
      <translation>Bei %1 steht schon eine Tür.</translation>
    </message>
    <message>
      <source>There is a door in the way.</source>
      <translation>Eine Tür ist im Weg.</translation>
    </message>
    <message>
      <source>There is a level %1 already.</source>
      <translation>Es gibt schon ein Level %1.</translation>
    </message>
    <message>
      <source>There is a map %1 already.</source>
      <translation>Es gibt schon eine Karte %1.</translation>
    </message>
    <message>
      <source>There is a wall in the way.</source>
      <translation>Eine Wand ist im Weg.</translation>
    </message>
    <message>
      <source>There is no CNV.ARK to hold conversations. Open the game's folder.</source>
      <translation>Es gibt keine CNV.ARK für Gespräche. Öffnen Sie den Spielordner.</translation>
    </message>
    <message>
      <source>There is no SCD.ARK beside these levels. Open the game's folder or a savegame.</source>
      <translation>Neben diesen Leveln liegt keine SCD.ARK. Öffnen Sie den Spielordner oder einen Spielstand.</translation>
    </message>
    <message>
      <source>There is no STRINGS.PAK to hold the text. Open the game's folder.</source>
      <translation>Es gibt keine STRINGS.PAK, die den Text aufnehmen könnte. Öffnen Sie den Spielordner.</translation>
    </message>
    <message>
      <source>There is no audio device. Export it to listen elsewhere.</source>
      <translation>Es gibt kein Audiogerät. Exportieren Sie den Klang, um ihn anderswo anzuhören.</translation>
    </message>
    <message>
      <source>There is no chunk %1.</source>
      <translation>Es gibt keinen Chunk %1.</translation>
    </message>
    <message>
      <source>There is no conflict. Undo takes all of it back.</source>
      <translation>Es gibt keinen Konflikt. „Rückgängig“ nimmt alles zurück.</translation>
    </message>
    <message>
      <source>There is no conversation %1.</source>
      <translation>Es gibt kein Gespräch %1.</translation>
    </message>
    <message>
      <source>There is no field “%1”.</source>
      <translation>Es gibt keine Eigenschaft „%1“.</translation>
    </message>
    <message>
      <source>There is no function %1.</source>
      <translation>Es gibt keine Funktion %1.</translation>
    </message>
    <message>
      <source>There is no instruction %1.</source>
      <translation>Es gibt keinen Befehl %1.</translation>
    </message>
    <message>
      <source>There is no label %1.</source>
      <translation>Es gibt keine Sprungmarke %1.</translation>
    </message>
    <message>
      <source>There is no level %1 for the player to go to.</source>
      <translation>Es gibt kein Level %1, in das der Spieler gehen könnte.</translation>
    </message>
    <message>
      <source>There is no level %1.</source>
      <translation>Es gibt kein Level %1.</translation>
    </message>
    <message>
      <source>There is no object with the code %1.</source>
      <translation>Es gibt kein Objekt mit dem Code %1.</translation>
    </message>
    <message>
      <source>There is no sample of a game called “%1”.</source>
      <translation>Es gibt kein Beispiel für ein Spiel namens „%1“.</translation>
    </message>
    <message>
      <source>There is no shape %1.</source>
      <translation>Es gibt keine Form %1.</translation>
    </message>
    <message>
      <source>There is no sheet “%1”. There are: %2.</source>
      <translation>Es gibt keine Tabelle „%1“. Es gibt: %2.</translation>
    </message>
    <message>
      <source>There is no such row.</source>
      <translation>Diese Zeile gibt es nicht.</translation>
    </message>
    <message>
      <source>There is no such screen.</source>
      <translation>Diesen Bildschirm gibt es nicht.</translation>
    </message>
    <message>
      <source>There is no variable %1. Declare it with “var” or “global”.</source>
      <translation>Es gibt keine Variable %1. Deklarieren Sie sie mit „var“ oder „global“.</translation>
    </message>
    <message>
      <source>There is no wall to push here, so this secret can never be found.</source>
      <translation>Hier gibt es keine Wand zum Schieben, daher kann dieses Geheimnis nie gefunden werden.</translation>
    </message>
    <message>
      <source>There is none</source>
      <translation>Nichts vorhanden</translation>
    </message>
    <message>
      <source>There is not enough memory for a picture of this size.</source>
      <translation>Für ein Bild dieser Größe reicht der Speicher nicht.</translation>
    </message>
    <message>
      <source>There is nothing here yet. Add a row to begin.</source>
      <translation>Hier ist noch nichts. Fügen Sie zunächst eine Zeile hinzu.</translation>
    </message>
    <message>
      <source>There is nothing here.</source>
      <translation>Hier ist nichts.</translation>
    </message>
    <message>
      <source>There is nothing left of it to fire.</source>
      <translation>Davon ist nichts mehr zum Auslösen übrig.</translation>
    </message>
    <message>
      <source>There is nothing to recover.</source>
      <translation>Es gibt nichts zu retten.</translation>
    </message>
    <message>
      <source>There is rock in the way.</source>
      <translation>Da ist Fels im Weg.</translation>
    </message>
    <message>
      <source>There was nothing to replace.</source>
      <translation>Es gab nichts zu ersetzen.</translation>
    </message>
    <message>
      <source>These are the editor's own pictures. Choose the game's folder to see the game's.</source>
      <translation>Dies sind die eigenen Bilder des Editors. Wählen Sie den Spielordner, um die des Spiels zu sehen.</translation>
    </message>
    <message>
      <source>These cannot be compared.</source>
      <translation>Diese lassen sich nicht vergleichen.</translation>
    </message>
    <message>
      <source>These levels belong to no game folder. Use Save As to keep them elsewhere.</source>
      <translation>Diese Level gehören zu keinem Spielordner. Mit „Speichern unter“ legen Sie sie anderswo ab.</translation>
    </message>
    <message>
      <source>These levels come from a savegame. Items that the player took and critters that were killed stay gone, and doors stay as they were left.</source>
      <translation>Diese Level stammen aus einem Spielstand. Vom Spieler genommene Gegenstände und getötete Kreaturen bleiben fort, und Türen bleiben, wie sie hinterlassen wurden.</translation>
    </message>
    <message>
      <source>These levels lie in no game's folder.</source>
      <translation>Diese Level liegen in keinem Spielordner.</translation>
    </message>
    <message>
      <source>These two are linked already.</source>
      <translation>Diese beiden sind schon verknüpft.</translation>
    </message>
    <message>
      <source>These two are not linked.</source>
      <translation>Diese beiden sind nicht verknüpft.</translation>
    </message>
    <message>
      <source>These were there when the files were opened.</source>
      <translation>Diese gab es schon beim Öffnen der Dateien.</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
      <source>They can be looked at. To change them, the editor offers to unpack the game.</source>
      <translation>Sie lassen sich ansehen. Zum Ändern bietet der Editor an, das Spiel zu entpacken.</translation>
    </message>
    <message>
      <source>They cannot be recovered now. %1</source>
      <translation>Sie lassen sich jetzt nicht retten. %1</translation>
    </message>
    <message>
      <source>They were made to %1, and last kept on %2.</source>
      <translation>Sie betreffen %1 und wurden zuletzt am %2 gesichert.</translation>
    </message>
    <message>
      <source>Third lever</source>
      <translation>Dritter Hebel</translation>
    </message>
    <message>
      <source>This already sets off a trap that ends its chain, and so would the new one. The game cannot run both from one trigger.</source>
      <translation>Dies löst schon eine Falle aus, die ihre Kette beendet, und die neue täte das auch. Das Spiel kann nicht beide von einem Auslöser aus ausführen.</translation>
    </message>
    <message>
      <source>This cannot be opened.</source>
      <translation>Dies kann nicht geöffnet werden.</translation>
    </message>
    <message>
      <source>This cannot be pasted: %1</source>
      <translation>Das lässt sich nicht einfügen: %1</translation>
    </message>
    <message>
      <source>This cannot be replaced.</source>
      <translation>Das lässt sich nicht ersetzen.</translation>
    </message>
    <message>
      <source>This cannot be taken over: %1. %2</source>
      <translation>Das lässt sich nicht übernehmen: %1. %2</translation>
    </message>
    <message>
      <source>This cannot be undone.</source>
      <translation>Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
      <source>This door is turned the wrong way for its walls.</source>
      <translation>Diese Tür steht falsch herum zu ihren Wänden.</translation>
    </message>
    <message>
      <source>This door needs a wall on each side, or the player can walk around it.</source>
      <translation>Diese Tür braucht auf jeder Seite eine Wand, sonst kann der Spieler um sie herumgehen.</translation>
    </message>
    <message>
      <source>This file cannot be imported.</source>
      <translation>Diese Datei kann nicht importiert werden.</translation>
    </message>
    <message>
      <source>This file cannot hold a level %1.</source>
      <translation>Diese Datei kann kein Level %1 aufnehmen.</translation>
    </message>
    <message>
      <source>This file has room for one level only.</source>
      <translation>Diese Datei hat nur Platz für ein Level.</translation>
    </message>
    <message>
      <source>This floor has the code %1, which is no area. Standing here corrupts the game's memory.</source>
      <translation>Dieser Boden hat den Code %1, der keine Zone ist. Hier zu stehen beschädigt den Speicher des Spiels.</translation>
    </message>
    <message>
      <source>This game has no %1.</source>
      <translation>%1 gibt es in diesem Spiel nicht.</translation>
    </message>
    <message>
      <source>This game has no rock to carve.</source>
      <translation>Dieses Spiel hat keinen Fels zum Aushöhlen.</translation>
    </message>
    <message>
      <source>This game has no such trap or trigger.</source>
      <translation>Dieses Spiel hat keine solche Falle und keinen solchen Auslöser.</translation>
    </message>
    <message>
      <source>This is not a savegame.</source>
      <translation>Das ist kein Spielstand.</translation>
    </message>
    <message>
      <source>This is part of its chunk's ground. Paint over it or delete it, and place a fixed object instead.</source>
      <translation>Das gehört zum Gelände seines Chunks. Übermalen oder löschen Sie es und platzieren Sie stattdessen ein festes Objekt.</translation>
    </message>
    <message>
      <source>This key cannot be reached, so the door at %1 stays shut.</source>
      <translation>Dieser Schlüssel ist unerreichbar, daher bleibt die Tür bei %1 zu.</translation>
    </message>
    <message>
      <source>This kind of trigger fires from a tile, not from inside an object.</source>
      <translation>Diese Art von Auslöser wirkt von einem Feld aus, nicht aus einem Objekt heraus.</translation>
    </message>
    <message>
      <source>This level has no door entry free for another texture. Replace one in the Textures panel.</source>
      <translation>Dieses Level hat keinen freien Türeintrag für eine weitere Textur. Ersetzen Sie einen im Bereich „Texturen“.</translation>
    </message>
    <message>
      <source>This level has no floor entry free for another texture. Replace one in the Textures panel.</source>
      <translation>Dieses Level hat keinen freien Bodeneintrag für eine weitere Textur. Ersetzen Sie einen im Bereich „Texturen“.</translation>
    </message>
    <message>
      <source>This level has no objects. Choose one in the object palette, and click the map.</source>
      <translation>Dieses Level hat keine Objekte. Wählen Sie eines in der Objektpalette, und klicken Sie auf die Karte.</translation>
    </message>
    <message>
      <source>This level has no traps. Select a tile or a lever on the map, and press Add.</source>
      <translation>Dieses Level hat keine Fallen. Wählen Sie ein Feld oder einen Hebel auf der Karte aus, und klicken Sie auf „Hinzufügen“.</translation>
    </message>
    <message>
      <source>This level has no traps. With the link tool, drag from a lever to a door, or choose a recipe.</source>
      <translation>Dieses Level hat keine Fallen. Ziehen Sie mit dem Verknüpfungswerkzeug von einem Hebel zu einer Tür, oder wählen Sie ein Rezept.</translation>
    </message>
    <message>
      <source>This level has no wall entry free for another texture. Replace one in the Textures panel.</source>
      <translation>Dieses Level hat keinen freien Wandeintrag für eine weitere Textur. Ersetzen Sie einen im Bereich „Texturen“.</translation>
    </message>
    <message>
      <source>This lies inside a wall: %1.</source>
      <translation>Dies liegt in einer Wand: %1.</translation>
    </message>
    <message>
      <source>This link leads to the object's contents. Move objects in or out to change it.</source>
      <translation>Diese Verknüpfung führt zum Inhalt des Objekts. Legen Sie Objekte hinein oder nehmen Sie sie heraus, um sie zu ändern.</translation>
    </message>
    <message>
      <source>This link points at another object. Use the link tool to change it.</source>
      <translation>Diese Verknüpfung zeigt auf ein anderes Objekt. Ändern Sie sie mit dem Verknüpfungswerkzeug.</translation>
    </message>
    <message>
      <source>This map has no start. Place one, or use Play from Here.</source>
      <translation>Diese Karte hat keinen Start. Setzen Sie einen, oder wählen Sie „Ab hier spielen“.</translation>
    </message>
    <message>
      <source>This meaning is uncertain.</source>
      <translation>Diese Bedeutung ist unsicher.</translation>
    </message>
    <message>
      <source>This menu needs 1 to %1 answers.</source>
      <translation>Dieses Menü braucht 1 bis %1 Antworten.</translation>
    </message>
    <message numerus="yes">
      <source>This needs %n critter slot(s), and the level has %1 free.</source>
      <translation>
        <numerusform>Dafür ist %n Kreaturenplatz nötig, und das Level hat %1 frei.</numerusform>
        <numerusform>Dafür sind %n Kreaturenplätze nötig, und das Level hat %1 frei.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>This needs %n object slot(s), and the level has %1 free.</source>
      <translation>
        <numerusform>Dafür ist %n Objektplatz nötig, und das Level hat %1 frei.</numerusform>
        <numerusform>Dafür sind %n Objektplätze nötig, und das Level hat %1 frei.</numerusform>
      </translation>
    </message>
    <message>
      <source>This patrol begins by facing a wall, and the game moves it into that.</source>
      <translation>Diese Patrouille blickt zu Beginn auf eine Wand, und das Spiel schiebt sie hinein.</translation>
    </message>
    <message>
      <source>This room has more than one floor code. Enemies on the other code hear nothing, and may stand frozen or be invisible.</source>
      <translation>Dieser Raum hat mehr als einen Bodencode. Gegner auf dem anderen Code hören nichts und können erstarrt oder unsichtbar sein.</translation>
    </message>
    <message>
      <source>This string is empty. Type its text.</source>
      <translation>Dieser Text ist leer. Geben Sie seinen Wortlaut ein.</translation>
    </message>
    <message>
      <source>This table is in DATA/%1, which was not found.
Open the game's whole folder to edit it.</source>
      <translation>Diese Tabelle steht in der Datei DATA/%1, die nicht gefunden wurde.
Öffnen Sie den ganzen Spielordner, um sie zu bearbeiten.</translation>
    </message>
    <message>
      <source>This trap has a next step, so it cannot also point at an object.</source>
      <translation>Diese Falle hat einen nächsten Schritt und kann daher nicht auch auf ein Objekt zeigen.</translation>
    </message>
    <message>
      <source>This trap has its next step already. Link from the end of the chain, or unlink that step first.</source>
      <translation>Diese Falle hat schon einen nächsten Schritt. Verknüpfen Sie vom Ende der Kette aus, oder lösen Sie zuerst diesen Schritt.</translation>
    </message>
    <message>
      <source>This trap reaches 1 to %1 tiles each way.</source>
      <translation>Diese Falle reicht in jede Richtung 1 bis %1 Felder weit.</translation>
    </message>
    <message>
      <source>This value is not used. A statement assigns, calls or says something.</source>
      <translation>Dieser Wert wird nicht verwendet. Eine Anweisung weist etwas zu, ruft etwas auf oder sagt etwas.</translation>
    </message>
    <message>
      <source>This wall slides two tiles when it is pushed, and counts as a secret.</source>
      <translation>Diese Wand gleitet zwei Felder weit, wenn man sie schiebt, und zählt als Geheimnis.</translation>
    </message>
    <message>
      <source>This works on whole tiles, and only objects are selected. Drag, turn, duplicate or delete the objects, or select their tiles.</source>
      <translation>Das wirkt auf ganze Felder, ausgewählt sind aber nur Objekte. Ziehen, drehen, duplizieren oder löschen Sie die Objekte, oder wählen Sie ihre Felder aus.</translation>
    </message>
    <message>
      <source>This “{” is never closed.</source>
      <translation>Diese „{“ wird nie geschlossen.</translation>
    </message>
    <message>
      <source>Those not yet spent</source>
      <translation>Die noch nicht ausgegebenen</translation>
    </message>
    <message>
      <source>Tile</source>
      <translation>Feld</translation>
    </message>
    <message>
      <source>Tile %1 is on the map's border, which must stay rock.</source>
      <translation>Feld %1 liegt auf dem Kartenrand, der Fels bleiben muss.</translation>
    </message>
    <message>
      <source>Tile %1 is outside the map, which runs from %2 to %3.</source>
      <translation>Feld %1 liegt außerhalb der Karte, die von %2 bis %3 reicht.</translation>
    </message>
    <message>
      <source>Tile %1 is outside the map.</source>
      <translation>Feld %1 liegt außerhalb der Karte.</translation>
    </message>
    <message>
      <source>Tile %1 is solid rock. Choose an open one.</source>
      <translation>Feld %1 ist massiver Fels. Wählen Sie ein offenes.</translation>
    </message>
    <message>
      <source>Tile %1 lies outside the map.</source>
      <translation>Feld %1 liegt außerhalb der Karte.</translation>
    </message>
    <message>
      <source>Tile %1 on level %2 is solid rock.</source>
      <translation>Feld %1 in Level %2 ist massiver Fels.</translation>
    </message>
    <message>
      <source>Tile Table</source>
      <translation>Feldtabelle</translation>
    </message>
    <message>
      <source>Tiles</source>
      <translation>Felder</translation>
    </message>
    <message>
      <source>Tiles each way</source>
      <translation>Felder je Richtung</translation>
    </message>
    <message>
      <source>Tiles use the ceiling's entry too, and no floor entry is free to keep their look. Choose Change This Entry on the ceiling to change them with it.</source>
      <translation>Auch Felder verwenden den Eintrag der Decke, und kein Bodeneintrag ist frei, um ihr Aussehen zu erhalten. Wählen Sie bei der Decke „Diesen Eintrag ändern“, um sie mit zu ändern.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Tageszeit</translation>
    </message>
    <message>
      <source>Timer</source>
      <translation>Zeitgeber</translation>
    </message>
    <message>
      <source>Timing and ground</source>
      <translation>Takt und Untergrund</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Nach</translation>
    </message>
    <message>
      <source>To</source>
      <comment>the upper end of a range</comment>
      <translation>Bis</translation>
    </message>
    <message>
      <source>To face</source>
      <translation>Blick nach</translation>
    </message>
    <message>
      <source>To keep them, use Save As or Export first.</source>
      <translation>Um sie zu behalten, wählen Sie zuerst „Speichern unter“ oder „Exportieren“.</translation>
    </message>
    <message>
      <source>To level</source>
      <translation>Ziellevel</translation>
    </message>
    <message>
      <source>To link the %1 to another level, go there and click its target.</source>
      <translation>Um %1 mit einem anderen Level zu verknüpfen, dorthin wechseln und das Ziel anklicken.</translation>
    </message>
    <message>
      <source>To play from here the editor needs a character. Start the game, save it in any slot, and try again.</source>
      <translation>Um ab hier zu spielen, braucht der Editor einen Charakter. Starten Sie das Spiel, speichern Sie auf einem beliebigen Platz und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <source>To put it inside, choose the place of the container.</source>
      <translation>Wählen Sie zum Hineinlegen den Platz des Behälters.</translation>
    </message>
    <message>
      <source>To tile</source>
      <translation>Zielfeld</translation>
    </message>
    <message>
      <source>Tomb of Praecor Loth</source>
      <translation>Tomb of Praecor Loth</translation>
    </message>
    <message>
      <source>Too few arguments: it is %1.</source>
      <translation>Zu wenige Argumente: Es heißt %1.</translation>
    </message>
    <message>
      <source>Top height</source>
      <translation>Obere Höhe</translation>
    </message>
    <message>
      <source>Torso</source>
      <translation>Rumpf</translation>
    </message>
    <message>
      <source>Torso armour</source>
      <translation>Rumpfrüstung</translation>
    </message>
    <message>
      <source>Toughness</source>
      <translation>Robustheit</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Trader</source>
      <translation>Händler</translation>
    </message>
    <message>
      <source>Trans Grosse</source>
      <translation>Trans Grosse</translation>
    </message>
    <message>
      <source>Trans alerted</source>
      <translation>Trans alarmiert</translation>
    </message>
    <message>
      <source>Trans dies</source>
      <translation>Trans stirbt</translation>
    </message>
    <message>
      <source>Translations (*.csv *.tsv *.txt *.po);;All files (*)</source>
      <translation>Übersetzungen (*.csv *.tsv *.txt *.po);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Translucent</source>
      <translation>Durchscheinend</translation>
    </message>
    <message>
      <source>Transparent</source>
      <translation>Transparent</translation>
    </message>
    <message>
      <source>Trap</source>
      <translation>Falle</translation>
    </message>
    <message>
      <source>Trap &amp;Graph</source>
      <translation>Fallengrap&amp;h</translation>
    </message>
    <message>
      <source>Trap Graph</source>
      <translation>Fallengraph</translation>
    </message>
    <message>
      <source>Trap messages</source>
      <translation>Fallenmeldungen</translation>
    </message>
    <message>
      <source>Traps</source>
      <translation>Fallen</translation>
    </message>
    <message>
      <source>Travel direction</source>
      <translation>Laufrichtung</translation>
    </message>
    <message>
      <source>Treasure</source>
      <translation>Schätze</translation>
    </message>
    <message>
      <source>Treasure: chance</source>
      <translation>Schätze: Chance</translation>
    </message>
    <message>
      <source>Trigger</source>
      <translation>Auslöser</translation>
    </message>
    <message>
      <source>Trigger events</source>
      <translation>Auslöser-Ereignisse</translation>
    </message>
    <message>
      <source>Triggers</source>
      <translation>Auslöser</translation>
    </message>
    <message>
      <source>Try the sample</source>
      <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
      <source>Turn %1</source>
      <translation>%1 drehen</translation>
    </message>
    <message>
      <source>Turn &amp;Left</source>
      <translation>Nach &amp;links drehen</translation>
    </message>
    <message>
      <source>Turn &amp;Right</source>
      <translation>Nach &amp;rechts drehen</translation>
    </message>
    <message>
      <source>Turn the door</source>
      <translation>Tür drehen</translation>
    </message>
    <message>
      <source>Turns the player</source>
      <translation>Dreht den Spieler</translation>
    </message>
    <message>
      <source>Two bytes, and then for each level the time that it has reached and its next row</source>
      <translation>Zwei Bytes, dann für jedes Level die erreichte Zeit und seine nächste Zeile</translation>
    </message>
    <message>
      <source>Tyball's death</source>
      <translation>Tyballs Tod</translation>
    </message>
    <message>
      <source>Tyball's orb is destroyed</source>
      <translation>Tyballs Kugel ist zerstört</translation>
    </message>
    <message>
      <source>Tym rune</source>
      <translation>Tym-Rune</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <source>Type a name, or choose a kind or a field, to search all levels.</source>
      <translation>Geben Sie einen Namen ein, oder wählen Sie eine Art oder Eigenschaft, um alle Level zu durchsuchen.</translation>
    </message>
    <message>
      <source>Type a shape's name or number to list the objects and chunks that use it.</source>
      <translation>Geben Sie Name oder Nummer einer Form ein, um die Objekte und Chunks aufzulisten, die sie verwenden.</translation>
    </message>
    <message>
      <source>Type a tile as x,y, from %1 to %2.</source>
      <translation>Geben Sie ein Feld als x,y ein, von %1 bis %2.</translation>
    </message>
    <message>
      <source>Type it here.</source>
      <translation>Hier eingeben.</translation>
    </message>
    <message numerus="yes">
      <source>U7CHUNKS has %1 chunks, and the map names a higher one in %n place(s). Paint other chunks there.</source>
      <translation>
        <numerusform>U7CHUNKS hat %1 Chunks, und die Karte nennt an %n Stelle einen höheren. Malen Sie dort andere Chunks.</numerusform>
        <numerusform>U7CHUNKS hat %1 Chunks, und die Karte nennt an %n Stellen einen höheren. Malen Sie dort andere Chunks.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>U7CHUNKS is in the original form, which ends at shape 1023 and frame 31. For %n tile(s) beyond that it is saved in Exult's form, which the DOS games cannot read.</source>
      <translation>
        <numerusform>U7CHUNKS hat das Originalformat, das bei Form 1023 und Einzelbild 31 endet. Wegen %n Feld jenseits davon wird die Datei im Format von Exult gespeichert, das die DOS-Spiele nicht lesen können.</numerusform>
        <numerusform>U7CHUNKS hat das Originalformat, das bei Form 1023 und Einzelbild 31 endet. Wegen %n Feldern jenseits davon wird die Datei im Format von Exult gespeichert, das die DOS-Spiele nicht lesen können.</numerusform>
      </translation>
    </message>
    <message>
      <source>UW1's level file cannot be without a level. Clear it instead.</source>
      <translation>In der Leveldatei von UW1 darf kein Level fehlen. Leeren Sie es stattdessen.</translation>
    </message>
    <message>
      <source>Ubermutant</source>
      <translation>Ubermutant</translation>
    </message>
    <message>
      <source>Ubermutant dies</source>
      <translation>Ubermutant stirbt</translation>
    </message>
    <message>
      <source>Ultima Underworld</source>
      <translation>Ultima Underworld</translation>
    </message>
    <message>
      <source>Ultima Underworld II</source>
      <translation>Ultima Underworld II</translation>
    </message>
    <message>
      <source>Ultima VII</source>
      <translation>Ultima VII</translation>
    </message>
    <message>
      <source>Ultima VII: Serpent Isle</source>
      <translation>Ultima VII: Serpent Isle</translation>
    </message>
    <message>
      <source>Ultima VII: The Black Gate</source>
      <translation>Ultima VII: The Black Gate</translation>
    </message>
    <message>
      <source>Unpack the Game…</source>
      <translation>Spiel entpacken…</translation>
    </message>
    <message>
      <source>Unsaved edits</source>
      <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
      <source>Unsaved edits would not survive a crash, so save often. %1</source>
      <translation>Ungespeicherte Änderungen würden einen Absturz nicht überstehen, speichern Sie also oft. %1</translation>
    </message>
    <message>
      <source>Unused bit</source>
      <translation>Unbenutztes Bit</translation>
    </message>
    <message>
      <source>Unused rows</source>
      <translation>Unbenutzte Zeilen</translation>
    </message>
    <message>
      <source>Unwire</source>
      <translation>Trennen</translation>
    </message>
    <message>
      <source>Unwire steps</source>
      <translation>Schritte trennen</translation>
    </message>
    <message>
      <source>Up the tile</source>
      <translation>Längs im Feld</translation>
    </message>
    <message>
      <source>Upper stairs</source>
      <translation>Obere Treppe</translation>
    </message>
    <message>
      <source>Upward speed</source>
      <translation>Tempo aufwärts</translation>
    </message>
    <message>
      <source>Usable</source>
      <translation>Benutzbar</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Verwendung</translation>
    </message>
    <message>
      <source>Use the &amp;Game's Art…</source>
      <translation>&amp;Grafik des Spiels verwenden…</translation>
    </message>
    <message>
      <source>Use the first texture</source>
      <translation>Erste Textur verwenden</translation>
    </message>
    <message>
      <source>Used by</source>
      <translation>Verwendet von</translation>
    </message>
    <message>
      <source>Uses</source>
      <translation>Nutzung</translation>
    </message>
    <message>
      <source>Uses up the first</source>
      <translation>Verbraucht den ersten</translation>
    </message>
    <message>
      <source>Uses up the second</source>
      <translation>Verbraucht den zweiten</translation>
    </message>
    <message>
      <source>VGAHEAD does not list its chunks in order</source>
      <translation>VGAHEAD führt die Chunks nicht der Reihe nach auf</translation>
    </message>
    <message>
      <source>VGAHEAD is no list of its chunks</source>
      <translation>VGAHEAD ist keine Liste der Chunks dieser Datei</translation>
    </message>
    <message>
      <source>VGAHEAD puts chunk %1 outside the file</source>
      <translation>laut VGAHEAD liegt Chunk %1 außerhalb der Datei</translation>
    </message>
    <message>
      <source>VSWAP has no picture for “%1”. The game quits when it comes into view.</source>
      <translation>VSWAP hat kein Bild für „%1“. Das Spiel bricht ab, sobald es in Sicht kommt.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Werte</translation>
    </message>
    <message>
      <source>Vanishes</source>
      <translation>Verschwindet</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>Variable</translation>
    </message>
    <message>
      <source>Variable %1</source>
      <translation>Variable %1</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>Variablen</translation>
    </message>
    <message>
      <source>Variables of the traps</source>
      <translation>Variablen der Fallen</translation>
    </message>
    <message>
      <source>Visibility</source>
      <translation>Sichtbarkeit</translation>
    </message>
    <message>
      <source>Vitality</source>
      <translation>Vitalität</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <source>WAV sounds (*.wav *.WAV)</source>
      <translation>WAV-Klänge (*.wav *.WAV)</translation>
    </message>
    <message>
      <source>Waiting for your reply.</source>
      <translation>Wartet auf Ihre Antwort.</translation>
    </message>
    <message>
      <source>Waits</source>
      <translation>Wartet</translation>
    </message>
    <message>
      <source>Walking onto</source>
      <translation>Betreten von</translation>
    </message>
    <message>
      <source>Walking onto a tile makes a hostile critter appear, once.</source>
      <translation>Das Betreten eines Felds lässt einmalig eine feindselige Kreatur erscheinen.</translation>
    </message>
    <message>
      <source>Walking onto a tile shoots a missile towards it.</source>
      <translation>Beim Betreten eines Felds wird ein Geschoss darauf abgefeuert.</translation>
    </message>
    <message>
      <source>Walking onto a tile shows a message.</source>
      <translation>Das Betreten eines Felds zeigt eine Meldung.</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Wand</translation>
    </message>
    <message>
      <source>Wall pictures</source>
      <translation>Wandbilder</translation>
    </message>
    <message>
      <source>Wall terrain</source>
      <translation>Wandgelände</translation>
    </message>
    <message>
      <source>Wall textures</source>
      <translation>Wandtexturen</translation>
    </message>
    <message>
      <source>Wall up the border</source>
      <translation>Rand zumauern</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Wände</translation>
    </message>
    <message>
      <source>Walls and floors</source>
      <translation>Wände und Böden</translation>
    </message>
    <message>
      <source>Walls too</source>
      <translation>Auch Wände</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <source>Weapon frames</source>
      <translation>Waffen-Einzelbilder</translation>
    </message>
    <message>
      <source>Weapon hand</source>
      <translation>Waffenhand</translation>
    </message>
    <message>
      <source>Weapon kind</source>
      <translation>Waffenart</translation>
    </message>
    <message>
      <source>Weapons</source>
      <translation>Waffen</translation>
    </message>
    <message>
      <source>Wears: %1</source>
      <translation>Hat angelegt: %1</translation>
    </message>
    <message>
      <source>Weighs an offer; 1 on a deal</source>
      <translation>Wägt ein Angebot ab; 1 bei Einigung</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <source>Weight carried</source>
      <translation>Traglast</translation>
    </message>
    <message>
      <source>Weight on a tile opens a door.</source>
      <translation>Gewicht auf einem Feld öffnet eine Tür.</translation>
    </message>
    <message>
      <source>Weightless</source>
      <translation>Schwerelos</translation>
    </message>
    <message>
      <source>What a launcher fires</source>
      <translation>Was eine Schusswaffe verschießt</translation>
    </message>
    <message>
      <source>What a special level has taken from the player, and gives back on leaving</source>
      <translation>Was ein besonderes Level dem Spieler genommen hat und beim Verlassen zurückgibt</translation>
    </message>
    <message>
      <source>What can be reached is not worked out for this game.</source>
      <translation>Für dieses Spiel wird nicht ermittelt, was erreichbar ist.</translation>
    </message>
    <message>
      <source>What comes of using one item on another. The game reads exactly ten rules.</source>
      <translation>Was entsteht, wenn man einen Gegenstand mit einem anderen benutzt. Das Spiel liest genau zehn Regeln.</translation>
    </message>
    <message>
      <source>What do you say?</source>
      <translation>Was sagen Sie?</translation>
    </message>
    <message>
      <source>What does %1 give?</source>
      <translation>Was liefert %1?</translation>
    </message>
    <message>
      <source>What each kind of critter can do and leaves behind. The game fills the last row from the savegame.</source>
      <translation>Was jede Art von Kreatur kann und hinterlässt. Die letzte Zeile füllt das Spiel aus dem Spielstand.</translation>
    </message>
    <message>
      <source>What fires each kind of trigger. The editor's checks assume the original values.</source>
      <translation>Worauf jede Art von Auslöser anspricht. Die Prüfungen des Editors gehen von den Originalwerten aus.</translation>
    </message>
    <message>
      <source>What has been said</source>
      <translation>Was gesagt wurde</translation>
    </message>
    <message>
      <source>What it drops</source>
      <translation>Was die Kreatur fallen lässt</translation>
    </message>
    <message>
      <source>What the game calls this slot</source>
      <translation>Wie das Spiel diesen Platz nennt</translation>
    </message>
    <message>
      <source>What the player carries cannot be linked. Link it on a level.</source>
      <translation>Was der Spieler bei sich trägt, lässt sich nicht verknüpfen. Verknüpfen Sie es in einem Level.</translation>
    </message>
    <message>
      <source>What the player reads. If other objects show the same string, this one gets its own.</source>
      <translation>Was der Spieler liest. Zeigen andere Objekte denselben Text, erhält dieses einen eigenen.</translation>
    </message>
    <message>
      <source>What the script prints shows here.</source>
      <translation>Was das Skript ausgibt, erscheint hier.</translation>
    </message>
    <message>
      <source>What you open will be listed here.</source>
      <translation>Was Sie öffnen, wird hier aufgelistet.</translation>
    </message>
    <message>
      <source>What you typed for %1 could not be applied. Go on without it?</source>
      <translation>Ihre Eingabe für %1 konnte nicht angewendet werden. Ohne sie fortfahren?</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Wenn</translation>
    </message>
    <message>
      <source>When %1, it %2.</source>
      <translation>Wenn %1, %2.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Wo</translation>
    </message>
    <message>
      <source>Where Are the Keys?</source>
      <translation>Wo sind die Schlüssel?</translation>
    </message>
    <message>
      <source>Where used</source>
      <translation>Verwendet in</translation>
    </message>
    <message>
      <source>Whether it is in the rune bag</source>
      <translation>Ob die Rune im Runenbeutel ist</translation>
    </message>
    <message>
      <source>Whether the painting tools change this</source>
      <translation>Ob die Malwerkzeuge dies ändern</translation>
    </message>
    <message>
      <source>Which floor textures are water or lava.</source>
      <translation>Welche Bodentexturen Wasser oder Lava sind.</translation>
    </message>
    <message>
      <source>Which frames of ANIMO.GR each animated object runs through.</source>
      <translation>Welche Einzelbilder aus ANIMO.GR jedes animierte Objekt durchläuft.</translation>
    </message>
    <message>
      <source>Which levels do you want to edit?</source>
      <translation>Welche Level möchten Sie bearbeiten?</translation>
    </message>
    <message>
      <source>Which six strings of block 5 describe it</source>
      <translation>Welche sechs Texte aus Block 5 es beschreiben</translation>
    </message>
    <message>
      <source>Which textures are water, lava, ice or stairs.</source>
      <translation>Welche Texturen Wasser, Lava, Eis oder Treppen sind.</translation>
    </message>
    <message>
      <source>Which textures to show</source>
      <translation>Welche Texturen gezeigt werden</translation>
    </message>
    <message>
      <source>Which wall textures are stairs, windows and the like.</source>
      <translation>Welche Wandtexturen Treppen, Fenster und Ähnliches sind.</translation>
    </message>
    <message>
      <source>While it holds a trigger, it can show only the first 64 texts.</source>
      <translation>Solange das Objekt einen Auslöser enthält, kann es nur die ersten 64 Texte zeigen.</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>Ganze Wörter</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Width times height must stay below %1.</source>
      <translation>Breite mal Höhe muss unter %1 bleiben.</translation>
    </message>
    <message>
      <source>Wilhelm alerted</source>
      <translation>Wilhelm alarmiert</translation>
    </message>
    <message>
      <source>Wilhelm dies</source>
      <translation>Wilhelm stirbt</translation>
    </message>
    <message>
      <source>Wins in the pits</source>
      <translation>Siege in den Gruben</translation>
    </message>
    <message>
      <source>Wire steps</source>
      <translation>Schritte verbinden</translation>
    </message>
    <message>
      <source>With 0 it is unlit.</source>
      <translation>Bei 0 leuchtet es nicht.</translation>
    </message>
    <message>
      <source>With 255 it never breaks.</source>
      <translation>Bei 255 geht es nie entzwei.</translation>
    </message>
    <message>
      <source>With 3 it cannot be destroyed.</source>
      <translation>Bei 3 ist es unzerstörbar.</translation>
    </message>
    <message>
      <source>With the one that this trap holds, if any. The chain then ends.</source>
      <translation>Durch das in dieser Falle, falls vorhanden. Die Kette endet dann.</translation>
    </message>
    <message>
      <source>Wolfenstein 3D</source>
      <translation>Wolfenstein 3D</translation>
    </message>
    <message>
      <source>Wolfenstein 3D set %1</source>
      <translation>Wolfenstein 3D, Satz %1</translation>
    </message>
    <message>
      <source>Wolfenstein 3D shareware</source>
      <translation>Wolfenstein 3D, Shareware</translation>
    </message>
    <message>
      <source>Wolfenstein 3D, episodes 1 to 3</source>
      <translation>Wolfenstein 3D, Episoden 1 bis 3</translation>
    </message>
    <message>
      <source>Won a duel in the pits</source>
      <translation>Ein Duell in den Gruben gewonnen</translation>
    </message>
    <message>
      <source>Wording</source>
      <translation>Wortlaut</translation>
    </message>
    <message>
      <source>Works</source>
      <translation>Betätigt</translation>
    </message>
    <message>
      <source>Worms killed</source>
      <translation>Getötete Würmer</translation>
    </message>
    <message>
      <source>Worn on</source>
      <translation>Getragen an</translation>
    </message>
    <message>
      <source>Write a name as article_singular&amp;plural, such as a_loaf&amp;loaves. Article and plural are optional.</source>
      <translation>Schreiben Sie einen Namen als Artikel_Singular&amp;Plural, etwa ein_Brot&amp;Brote. Artikel und Plural sind optional.</translation>
    </message>
    <message>
      <source>Write all levels, with your edits, to:</source>
      <translation>Alle Level mit Ihren Änderungen schreiben in:</translation>
    </message>
    <message>
      <source>Write all of it into a folder, as ordinary files</source>
      <translation>Alles als gewöhnliche Dateien in einen Ordner schreiben</translation>
    </message>
    <message>
      <source>Write it as PNG, WAV, MIDI or OBJ</source>
      <translation>Als PNG, WAV, MIDI oder OBJ schreiben</translation>
    </message>
    <message>
      <source>Writings and graves</source>
      <translation>Inschriften und Gräber</translation>
    </message>
    <message>
      <source>Wrote %1.</source>
      <translation>%1 geschrieben.</translation>
    </message>
    <message>
      <source>X</source>
      <translation>X</translation>
    </message>
    <message>
      <source>X in tile</source>
      <translation>X im Feld</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Y in tile</source>
      <translation>Y im Feld</translation>
    </message>
    <message>
      <source>You are now editing the copy in %1.</source>
      <translation>Sie bearbeiten jetzt die Kopie in %1.</translation>
    </message>
    <message>
      <source>You can also drag the green arrow on the map.</source>
      <translation>Sie können auch den grünen Pfeil auf der Karte ziehen.</translation>
    </message>
    <message>
      <source>You can also drag the player on the map.</source>
      <translation>Sie können den Spieler auch auf der Karte ziehen.</translation>
    </message>
    <message>
      <source>You can also drop a file or a folder anywhere on this window.</source>
      <translation>Sie können auch eine Datei oder einen Ordner irgendwo in diesem Fenster ablegen.</translation>
    </message>
    <message>
      <source>Your edits also change:</source>
      <translation>Ihre Änderungen betreffen auch:</translation>
    </message>
    <message>
      <source>Your picture</source>
      <translation>Ihr Bild</translation>
    </message>
    <message>
      <source>Z</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>Zoom &amp;In</source>
      <translation>&amp;Vergrößern</translation>
    </message>
    <message>
      <source>Zoom &amp;Out</source>
      <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
      <source>Zoom In</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <source>\0 to \6 set the colour, \p and \P pause, and \m waits for the player.</source>
      <translation>\0 bis \6 setzen die Farbe, \p und \P pausieren, und \m wartet auf den Spieler.</translation>
    </message>
    <message>
      <source>a cell goes on after its closing quote. Write a quote within it twice</source>
      <translation>eine Zelle geht nach ihrem schließenden Anführungszeichen weiter. Schreiben Sie ein Anführungszeichen darin doppelt</translation>
    </message>
    <message>
      <source>a cell opens with a quote that is never closed</source>
      <translation>eine Zelle beginnt mit einem Anführungszeichen, das nie geschlossen wird</translation>
    </message>
    <message>
      <source>a chunk cannot be empty</source>
      <translation>ein Chunk darf nicht leer sein</translation>
    </message>
    <message>
      <source>a chunk would be larger than the 64 KB that the game reads at once</source>
      <translation>ein Chunk wäre größer als die 64 KB, die das Spiel auf einmal liest</translation>
    </message>
    <message>
      <source>a flat tile must have 8 × 8 pixels</source>
      <translation>ein flaches Feld muss 8 × 8 Pixel haben</translation>
    </message>
    <message>
      <source>a length has more than four bytes</source>
      <translation>eine Längenangabe hat mehr als vier Bytes</translation>
    </message>
    <message>
      <source>a level</source>
      <translation>ein Level</translation>
    </message>
    <message>
      <source>a level has no table “%1”</source>
      <translation>ein Level hat keine Tabelle „%1“</translation>
    </message>
    <message>
      <source>a link leads to slot %1, which is taken</source>
      <translation>eine Verknüpfung führt zu Platz %1, der vergeben ist</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>eine Liste</translation>
    </message>
    <message>
      <source>a list in it has too many entries: the limit is %1</source>
      <translation>eine Liste darin hat zu viele Einträge: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>eine Liste in eckigen Klammern</translation>
    </message>
    <message>
      <source>a list of names</source>
      <translation>eine Liste von Namen</translation>
    </message>
    <message>
      <source>a list states a length that it cannot have</source>
      <translation>eine Liste nennt eine Länge, die sie nicht haben kann</translation>
    </message>
    <message>
      <source>a mod cannot %1 “%2”</source>
      <translation>ein Mod kann „%1“ nicht auf „%2“ anwenden</translation>
    </message>
    <message>
      <source>a mod needs its game. Put it into a folder “mods” beside the game's STATIC</source>
      <translation>ein Mod braucht sein Spiel. Legen Sie ihn in einen Ordner „mods“ neben dem STATIC des Spiels</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>ein Name</translation>
    </message>
    <message>
      <source>a new %1</source>
      <translation>ein neues Objekt „%1“</translation>
    </message>
    <message>
      <source>a no-break space</source>
      <translation>ein geschütztes Leerzeichen</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>eine Zahl</translation>
    </message>
    <message>
      <source>a palette has 768 bytes, and this has %1</source>
      <translation>eine Palette hat 768 Bytes, diese hat %1</translation>
    </message>
    <message>
      <source>a palette has 768 or 1536 bytes, not %1</source>
      <translation>eine Palette hat 768 oder 1536 Bytes, nicht %1</translation>
    </message>
    <message>
      <source>a panel must keep its size</source>
      <translation>eine Tafel muss ihre Größe behalten</translation>
    </message>
    <message>
      <source>a patch cannot take away a record that STATIC has</source>
      <translation>ein Patch kann keinen Datensatz entfernen, den STATIC enthält</translation>
    </message>
    <message>
      <source>a path in it has more than %1 parts, which is the limit</source>
      <translation>ein Pfad darin hat mehr als die erlaubten %1 Teile</translation>
    </message>
    <message>
      <source>a person</source>
      <translation>eine Person</translation>
    </message>
    <message>
      <source>a picture does not have %1 x %2 pixels</source>
      <translation>ein Bild hat nicht %1 x %2 Pixel</translation>
    </message>
    <message>
      <source>a picture is too large for the game to unpack</source>
      <translation>ein Bild ist zu groß, als dass das Spiel es entpacken könnte</translation>
    </message>
    <message>
      <source>a piece must be a text and two numbers</source>
      <translation>ein Stück muss aus einem Text und zwei Zahlen bestehen</translation>
    </message>
    <message>
      <source>a plane has %1 bytes instead of %2</source>
      <translation>eine Ebene hat %1 Bytes statt %2</translation>
    </message>
    <message>
      <source>a race</source>
      <translation>ein Volk</translation>
    </message>
    <message>
      <source>a random monster</source>
      <translation>ein zufälliges Monster</translation>
    </message>
    <message>
      <source>a save slot can only be chosen in a game folder</source>
      <translation>ein Speicherplatz lässt sich nur in einem Spielordner wählen</translation>
    </message>
    <message>
      <source>a schedule in SCD.ARK</source>
      <translation>ein Zeitplan in SCD.ARK</translation>
    </message>
    <message>
      <source>a slot</source>
      <translation>einen Platz</translation>
    </message>
    <message>
      <source>a string</source>
      <translation>ein Text</translation>
    </message>
    <message>
      <source>a string has no end</source>
      <translation>ein Text hat kein Ende</translation>
    </message>
    <message>
      <source>a string holds a zero byte</source>
      <translation>ein Text enthält ein Nullbyte</translation>
    </message>
    <message>
      <source>a tab</source>
      <translation>einen Tabulator</translation>
    </message>
    <message>
      <source>a text</source>
      <translation>ein Text</translation>
    </message>
    <message>
      <source>a text in quotes</source>
      <translation>ein Text in Anführungszeichen</translation>
    </message>
    <message>
      <source>a texture does not have %1 x %1 pixels</source>
      <translation>eine Textur hat nicht %1 x %1 Pixel</translation>
    </message>
    <message>
      <source>a tile or { x, y }</source>
      <translation>ein Feld oder { x, y }</translation>
    </message>
    <message>
      <source>a timed event</source>
      <translation>Zeitereignis</translation>
    </message>
    <message>
      <source>a trap steps through it</source>
      <translation>eine Falle durchläuft sie</translation>
    </message>
    <message>
      <source>a value</source>
      <translation>ein Wert</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>eine ganze Zahl</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
      <source>acrobat</source>
      <translation>Akrobatik</translation>
    </message>
    <message>
      <source>add</source>
      <translation>addieren</translation>
    </message>
    <message>
      <source>add %2 to %1</source>
      <translation>%1 um %2 erhöhen</translation>
    </message>
    <message>
      <source>add one to %1 if it is %2, or else reset it</source>
      <translation>%1 beim Wert %2 um eins erhöhen, sonst zurücksetzen</translation>
    </message>
    <message>
      <source>added</source>
      <translation>hinzugefügt</translation>
    </message>
    <message>
      <source>advancing</source>
      <translation>vorrückend</translation>
    </message>
    <message>
      <source>all</source>
      <translation>alle</translation>
    </message>
    <message>
      <source>all critters</source>
      <translation>alle Kreaturen</translation>
    </message>
    <message>
      <source>all of %1</source>
      <translation>ganz %1</translation>
    </message>
    <message>
      <source>all three</source>
      <translation>allen dreien</translation>
    </message>
    <message>
      <source>ambush floor</source>
      <translation>Hinterhaltboden</translation>
    </message>
    <message>
      <source>ammunition box taken</source>
      <translation>Munitionskiste genommen</translation>
    </message>
    <message>
      <source>ammunition taken</source>
      <translation>Munition genommen</translation>
    </message>
    <message>
      <source>an answer in quotes</source>
      <translation>eine Antwort in Anführungszeichen</translation>
    </message>
    <message>
      <source>an edit must say “change”, “add” or “remove”</source>
      <translation>eine Änderung muss „change“, „add“ oder „remove“ angeben</translation>
    </message>
    <message>
      <source>an import</source>
      <translation>ein Import</translation>
    </message>
    <message>
      <source>an invisible character</source>
      <translation>ein unsichtbares Zeichen</translation>
    </message>
    <message>
      <source>an object cannot lie inside itself</source>
      <translation>ein Objekt kann nicht in sich selbst liegen</translation>
    </message>
    <message>
      <source>an object in braces</source>
      <translation>ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
      <source>an object in it has too many keys: the limit is %1</source>
      <translation>ein Objekt darin hat zu viele Schlüssel: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>an object is “new” exactly if the edit adds it</source>
      <translation>ein Objekt ist genau dann „new“, wenn die Änderung es hinzufügt</translation>
    </message>
    <message>
      <source>an object of the same level</source>
      <translation>ein Objekt desselben Levels</translation>
    </message>
    <message>
      <source>an object that is missing</source>
      <translation>ein fehlendes Objekt</translation>
    </message>
    <message>
      <source>and</source>
      <translation>und</translation>
    </message>
    <message numerus="yes">
      <source>and %n more</source>
      <translation>
        <numerusform>und %n mehr</numerusform>
        <numerusform>und %n weitere</numerusform>
      </translation>
    </message>
    <message>
      <source>and more</source>
      <translation>und mehr</translation>
    </message>
    <message>
      <source>animations</source>
      <translation>Animationen</translation>
    </message>
    <message>
      <source>ankh mural</source>
      <translation>Ankh-Wandbild</translation>
    </message>
    <message>
      <source>another kind of object</source>
      <translation>eine andere Art von Objekt</translation>
    </message>
    <message>
      <source>another program changed it while it was being saved</source>
      <translation>ein anderes Programm hat die Datei während des Speicherns geändert</translation>
    </message>
    <message>
      <source>another program has changed it since it was opened</source>
      <translation>ein anderes Programm hat die Datei seit dem Öffnen geändert</translation>
    </message>
    <message>
      <source>anticlockwise</source>
      <translation>linksherum</translation>
    </message>
    <message>
      <source>any</source>
      <translation>beliebig</translation>
    </message>
    <message>
      <source>anyone</source>
      <translation>irgendwen</translation>
    </message>
    <message>
      <source>anything</source>
      <translation>alles</translation>
    </message>
    <message>
      <source>appraise</source>
      <translation>Schätzen</translation>
    </message>
    <message>
      <source>arena fire</source>
      <translation>Arenafeuer</translation>
    </message>
    <message>
      <source>armoured step</source>
      <translation>gepanzerter Schritt</translation>
    </message>
    <message>
      <source>arrow</source>
      <translation>Pfeil</translation>
    </message>
    <message>
      <source>arrow trap</source>
      <translation>Pfeilfalle</translation>
    </message>
    <message>
      <source>at least one tile</source>
      <translation>mindestens ein Feld</translation>
    </message>
    <message>
      <source>at least one value</source>
      <translation>mindestens ein Wert</translation>
    </message>
    <message>
      <source>at least one value in braces</source>
      <translation>mindestens ein Wert in geschweiften Klammern</translation>
    </message>
    <message>
      <source>at random</source>
      <translation>zufällig</translation>
    </message>
    <message>
      <source>attack</source>
      <translation>Angriff</translation>
    </message>
    <message>
      <source>attack</source>
      <comment>verb</comment>
      <translation>angreifen</translation>
    </message>
    <message>
      <source>attack %1</source>
      <translation>Angriff %1</translation>
    </message>
    <message>
      <source>attitude</source>
      <translation>Haltung</translation>
    </message>
    <message>
      <source>attribute</source>
      <translation>Attribut</translation>
    </message>
    <message>
      <source>automap</source>
      <translation>Automap</translation>
    </message>
    <message>
      <source>award %1 experience</source>
      <translation>%1 Erfahrung vergeben</translation>
    </message>
    <message>
      <source>axe</source>
      <translation>Axt</translation>
    </message>
    <message>
      <source>banded oak door</source>
      <translation>beschlagene Eichentür</translation>
    </message>
    <message>
      <source>banner on brown ashlar</source>
      <translation>Banner auf braunem Quader</translation>
    </message>
    <message>
      <source>banner on brown brick</source>
      <translation>Banner auf braunem Ziegel</translation>
    </message>
    <message>
      <source>banner on brown rock</source>
      <translation>Banner auf braunem Fels</translation>
    </message>
    <message>
      <source>banner on green ashlar</source>
      <translation>Banner auf grünem Quader</translation>
    </message>
    <message>
      <source>banner on grey ashlar</source>
      <translation>Banner auf grauem Quader</translation>
    </message>
    <message>
      <source>banner on grey brick</source>
      <translation>Banner auf grauem Ziegel</translation>
    </message>
    <message>
      <source>banner on grey fieldstone</source>
      <translation>Banner auf grauem Feldstein</translation>
    </message>
    <message>
      <source>banner on pale fieldstone</source>
      <translation>Banner auf hellem Feldstein</translation>
    </message>
    <message>
      <source>banner on pale plaster</source>
      <translation>Banner auf hellem Putz</translation>
    </message>
    <message>
      <source>banner on sandy ashlar</source>
      <translation>Banner auf sandfarbenem Quader</translation>
    </message>
    <message>
      <source>banner on sandy fieldstone</source>
      <translation>Banner auf sandfarbenem Feldstein</translation>
    </message>
    <message>
      <source>banner on slate ashlar</source>
      <translation>Banner auf blaugrauem Quader</translation>
    </message>
    <message>
      <source>banner on slate brick</source>
      <translation>Banner auf blaugrauem Ziegel</translation>
    </message>
    <message>
      <source>banner on slate fieldstone</source>
      <translation>Banner auf blaugrauem Feldstein</translation>
    </message>
    <message>
      <source>banner on slate marble</source>
      <translation>Banner auf blaugrauem Marmor</translation>
    </message>
    <message>
      <source>banner on slate rock</source>
      <translation>Banner auf blaugrauem Fels</translation>
    </message>
    <message>
      <source>bard</source>
      <translation>Barde</translation>
    </message>
    <message>
      <source>barge</source>
      <translation>Gefährt</translation>
    </message>
    <message>
      <source>barrel</source>
      <translation>Fass</translation>
    </message>
    <message>
      <source>barter</source>
      <translation>Tausch</translation>
    </message>
    <message>
      <source>basket</source>
      <translation>Korb</translation>
    </message>
    <message>
      <source>beam</source>
      <translation>Balken</translation>
    </message>
    <message>
      <source>becomes %1</source>
      <translation>wird %1</translation>
    </message>
    <message>
      <source>bed</source>
      <translation>Bett</translation>
    </message>
    <message>
      <source>bench</source>
      <translation>Bank</translation>
    </message>
    <message>
      <source>blackrock gem</source>
      <translation>Schwarzfels-Edelstein</translation>
    </message>
    <message>
      <source>blank digit</source>
      <translation>leere Ziffer</translation>
    </message>
    <message>
      <source>block %1 lies outside the file, which is cut off or has a wrong offset</source>
      <translation>Block %1 liegt außerhalb der Datei, die abgeschnitten ist oder einen falschen Offset hat</translation>
    </message>
    <message>
      <source>blocked</source>
      <translation>blockiert</translation>
    </message>
    <message>
      <source>bloody wall</source>
      <translation>blutige Wand</translation>
    </message>
    <message>
      <source>blue brick</source>
      <translation>blauer Ziegel</translation>
    </message>
    <message>
      <source>blue brick with a skull</source>
      <translation>blauer Ziegel mit Schädel</translation>
    </message>
    <message>
      <source>blue brick with an emblem</source>
      <translation>blauer Ziegel mit Emblem</translation>
    </message>
    <message>
      <source>blue carpet</source>
      <translation>blauer Teppich</translation>
    </message>
    <message>
      <source>blue door</source>
      <translation>blaue Tür</translation>
    </message>
    <message>
      <source>blue ghost</source>
      <translation>blauer Geist</translation>
    </message>
    <message>
      <source>blue glow</source>
      <translation>blaues Leuchten</translation>
    </message>
    <message>
      <source>blue stone 1</source>
      <translation>blauer Stein 1</translation>
    </message>
    <message>
      <source>blue stone 2</source>
      <translation>blauer Stein 2</translation>
    </message>
    <message>
      <source>blue stone with a sign</source>
      <translation>blauer Stein mit Schild</translation>
    </message>
    <message>
      <source>bones in blood</source>
      <translation>Knochen im Blut</translation>
    </message>
    <message>
      <source>boss awakes</source>
      <translation>Boss erwacht</translation>
    </message>
    <message>
      <source>boss fires</source>
      <translation>Boss schießt</translation>
    </message>
    <message>
      <source>bottles to coins</source>
      <translation>Flaschen zu Münzen</translation>
    </message>
    <message>
      <source>boulder</source>
      <translation>Felsbrocken</translation>
    </message>
    <message>
      <source>bounce</source>
      <translation>hochschleudern</translation>
    </message>
    <message>
      <source>bounce the player</source>
      <translation>den Spieler hochschleudern</translation>
    </message>
    <message>
      <source>box of ammunition</source>
      <translation>Munitionskiste</translation>
    </message>
    <message>
      <source>brass plates</source>
      <translation>Messingplatten</translation>
    </message>
    <message>
      <source>bridge</source>
      <translation>Brücke</translation>
    </message>
    <message>
      <source>bridge trap</source>
      <translation>Brückenfalle</translation>
    </message>
    <message>
      <source>brings weather %1</source>
      <translation>bringt es Wetter %1</translation>
    </message>
    <message>
      <source>bronze door</source>
      <translation>Bronzetür</translation>
    </message>
    <message>
      <source>brown ashlar</source>
      <translation>brauner Quader</translation>
    </message>
    <message>
      <source>brown brick</source>
      <translation>brauner Ziegel</translation>
    </message>
    <message>
      <source>brown concrete</source>
      <translation>brauner Beton</translation>
    </message>
    <message>
      <source>brown fieldstone</source>
      <translation>brauner Feldstein</translation>
    </message>
    <message>
      <source>brown flagstones</source>
      <translation>braune Steinplatten</translation>
    </message>
    <message>
      <source>brown gravel</source>
      <translation>brauner Kies</translation>
    </message>
    <message>
      <source>brown marble 1</source>
      <translation>brauner Marmor 1</translation>
    </message>
    <message>
      <source>brown marble 2</source>
      <translation>brauner Marmor 2</translation>
    </message>
    <message>
      <source>brown marble with a flag</source>
      <translation>brauner Marmor mit Fahne</translation>
    </message>
    <message>
      <source>brown plant</source>
      <translation>braune Pflanze</translation>
    </message>
    <message>
      <source>brown rock</source>
      <translation>brauner Fels</translation>
    </message>
    <message>
      <source>brown rock with blood 1</source>
      <translation>brauner Fels mit Blut 1</translation>
    </message>
    <message>
      <source>brown rock with blood 2</source>
      <translation>brauner Fels mit Blut 2</translation>
    </message>
    <message>
      <source>brown rock with blood 3</source>
      <translation>brauner Fels mit Blut 3</translation>
    </message>
    <message>
      <source>brown stone 1</source>
      <translation>brauner Stein 1</translation>
    </message>
    <message>
      <source>brown stone 2</source>
      <translation>brauner Stein 2</translation>
    </message>
    <message>
      <source>building</source>
      <translation>Gebäude</translation>
    </message>
    <message>
      <source>bullfrog puzzle</source>
      <translation>Ochsenfrosch-Rätsel</translation>
    </message>
    <message>
      <source>bumping a wall</source>
      <translation>Stoß gegen Wand</translation>
    </message>
    <message>
      <source>button</source>
      <translation>Knopf</translation>
    </message>
    <message>
      <source>button egg</source>
      <translation>Knopf-Ei</translation>
    </message>
    <message>
      <source>button font</source>
      <translation>Schrift der Knöpfe</translation>
    </message>
    <message>
      <source>buy from the vending machine at %1</source>
      <translation>am Automaten bei %1 kaufen</translation>
    </message>
    <message>
      <source>cage</source>
      <translation>Käfig</translation>
    </message>
    <message>
      <source>cage with a skeleton</source>
      <translation>Käfig mit Skelett</translation>
    </message>
    <message>
      <source>camera view</source>
      <translation>Kamerablick</translation>
    </message>
    <message>
      <source>candle</source>
      <translation>Kerze</translation>
    </message>
    <message>
      <source>cast effect %1 of spell class %2</source>
      <translation>Effekt %1 der Zauberklasse %2 wirken</translation>
    </message>
    <message>
      <source>cast “%1”</source>
      <translation>„%1“ wirken</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>Zaubern</translation>
    </message>
    <message>
      <source>ceiling</source>
      <translation>Decke</translation>
    </message>
    <message>
      <source>ceiling lamp</source>
      <translation>Deckenlampe</translation>
    </message>
    <message>
      <source>cell</source>
      <translation>Zelle</translation>
    </message>
    <message>
      <source>cell door</source>
      <translation>Zellentür</translation>
    </message>
    <message>
      <source>cell with a skeleton</source>
      <translation>Zelle mit Skelett</translation>
    </message>
    <message>
      <source>chain gun</source>
      <translation>Gatling</translation>
    </message>
    <message>
      <source>chain gun taken</source>
      <translation>Gatling genommen</translation>
    </message>
    <message>
      <source>chained princess</source>
      <translation>angekettete Prinzessin</translation>
    </message>
    <message>
      <source>chair</source>
      <translation>Stuhl</translation>
    </message>
    <message>
      <source>chalice</source>
      <translation>Kelch</translation>
    </message>
    <message>
      <source>chalice taken</source>
      <translation>Kelch genommen</translation>
    </message>
    <message>
      <source>chance alone</source>
      <translation>reiner Zufall</translation>
    </message>
    <message>
      <source>chandelier</source>
      <translation>Kronleuchter</translation>
    </message>
    <message>
      <source>change %1 to %2</source>
      <translation>%1 auf %2 ändern</translation>
    </message>
    <message>
      <source>change floors</source>
      <translation>Böden ändern</translation>
    </message>
    <message>
      <source>change from trap</source>
      <translation>Ändern-von-Falle</translation>
    </message>
    <message>
      <source>change goal</source>
      <translation>Ziel ändern</translation>
    </message>
    <message>
      <source>change graffiti</source>
      <translation>Graffiti ändern</translation>
    </message>
    <message>
      <source>change terrain trap</source>
      <translation>Geländefalle</translation>
    </message>
    <message>
      <source>change the graffiti at %1</source>
      <translation>die Graffiti bei %1 ändern</translation>
    </message>
    <message>
      <source>change the lock only</source>
      <translation>nur Schloss ändern</translation>
    </message>
    <message>
      <source>change to trap</source>
      <translation>Ändern-zu-Falle</translation>
    </message>
    <message>
      <source>character creation</source>
      <translation>Charaktererstellung</translation>
    </message>
    <message>
      <source>character creation font</source>
      <translation>Schrift der Charaktererstellung</translation>
    </message>
    <message>
      <source>charm</source>
      <translation>Charme</translation>
    </message>
    <message>
      <source>check the emerald puzzle around %1</source>
      <translation>das Smaragdrätsel um %1 prüfen</translation>
    </message>
    <message>
      <source>check variable trap</source>
      <translation>Variablenprüffalle</translation>
    </message>
    <message>
      <source>chest</source>
      <translation>Truhe</translation>
    </message>
    <message>
      <source>chest taken</source>
      <translation>Truhe genommen</translation>
    </message>
    <message>
      <source>choosing a weapon</source>
      <translation>Waffenwahl</translation>
    </message>
    <message>
      <source>choosing an item</source>
      <translation>Gegenstandswahl</translation>
    </message>
    <message>
      <source>chunk %1</source>
      <translation>Chunk %1</translation>
    </message>
    <message>
      <source>chunk %1 ends after %2 of its %3 bytes</source>
      <translation>Chunk %1 endet nach %2 seiner %3 Bytes</translation>
    </message>
    <message>
      <source>class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>clear %1</source>
      <translation>%1 zurücksetzen</translation>
    </message>
    <message>
      <source>clip</source>
      <translation>Magazin</translation>
    </message>
    <message>
      <source>clock %1</source>
      <translation>Uhr %1</translation>
    </message>
    <message>
      <source>clockwise</source>
      <translation>rechtsherum</translation>
    </message>
    <message>
      <source>close</source>
      <translation>schließen</translation>
    </message>
    <message>
      <source>close %1</source>
      <translation>%1 schließen</translation>
    </message>
    <message>
      <source>close doors</source>
      <translation>Türen schließen</translation>
    </message>
    <message>
      <source>close trigger</source>
      <translation>Schließauslöser</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>geschlossen</translation>
    </message>
    <message>
      <source>colour %1 does not fit in %2 bits</source>
      <translation>Farbe %1 passt nicht in %2 Bits</translation>
    </message>
    <message>
      <source>colour pyramid</source>
      <translation>Farbpyramide</translation>
    </message>
    <message>
      <source>colours of the hand</source>
      <translation>Farben der Hand</translation>
    </message>
    <message>
      <source>column %1 reaches outside the picture</source>
      <translation>Spalte %1 ragt aus dem Bild hinaus</translation>
    </message>
    <message>
      <source>column: code</source>
      <translation>Spalte: Code</translation>
    </message>
    <message>
      <source>column: level</source>
      <translation>Spalte: Level</translation>
    </message>
    <message>
      <source>column: name</source>
      <translation>Spalte: Name</translation>
    </message>
    <message>
      <source>column: score</source>
      <translation>Spalte: Punkte</translation>
    </message>
    <message>
      <source>column: time code</source>
      <translation>Spalte: Zeitcode</translation>
    </message>
    <message>
      <source>combination trap</source>
      <translation>Kombinationsfalle</translation>
    </message>
    <message>
      <source>compression type %1 is unknown</source>
      <translation>Kompressionstyp %1 ist unbekannt</translation>
    </message>
    <message>
      <source>concrete</source>
      <translation>Beton</translation>
    </message>
    <message>
      <source>condition words %1</source>
      <translation>Zustandswörter %1</translation>
    </message>
    <message>
      <source>container</source>
      <translation>Behälter</translation>
    </message>
    <message>
      <source>contest sign</source>
      <translation>Wettbewerbsschild</translation>
    </message>
    <message>
      <source>conversation</source>
      <translation>Gespräch</translation>
    </message>
    <message>
      <source>conversation %1</source>
      <translation>Gespräch %1</translation>
    </message>
    <message>
      <source>conversation %1 has %2 globals, more than the game has room for</source>
      <translation>Gespräch %1 hat %2 globale Variablen, mehr als das Spiel fasst</translation>
    </message>
    <message>
      <source>cornered</source>
      <translation>in die Enge getrieben</translation>
    </message>
    <message>
      <source>count critters on a tile</source>
      <translation>Kreaturen auf einem Feld zählen</translation>
    </message>
    <message>
      <source>count if equal</source>
      <translation>zählen, wenn gleich</translation>
    </message>
    <message>
      <source>count it as flight from the arena</source>
      <translation>es als Flucht aus der Arena werten</translation>
    </message>
    <message>
      <source>count it as trespass</source>
      <translation>es als unbefugtes Betreten werten</translation>
    </message>
    <message>
      <source>count up if equal, else reset</source>
      <translation>hochzählen, wenn gleich, sonst 0</translation>
    </message>
    <message>
      <source>cracked grey ashlar</source>
      <translation>rissiger grauer Quader</translation>
    </message>
    <message>
      <source>cracked grey brick</source>
      <translation>rissiger grauer Ziegel</translation>
    </message>
    <message>
      <source>cracked grey fieldstone</source>
      <translation>rissiger grauer Feldstein</translation>
    </message>
    <message>
      <source>cracked ice</source>
      <translation>rissiges Eis</translation>
    </message>
    <message>
      <source>cracked sandy fieldstone</source>
      <translation>rissiger sandfarbener Feldstein</translation>
    </message>
    <message>
      <source>cracked slate ashlar</source>
      <translation>rissiger blaugrauer Quader</translation>
    </message>
    <message>
      <source>cracked slate brick</source>
      <translation>rissiger blaugrauer Ziegel</translation>
    </message>
    <message>
      <source>cracked slate fieldstone</source>
      <translation>rissiger blaugrauer Feldstein</translation>
    </message>
    <message>
      <source>create object trap</source>
      <translation>Erzeugungsfalle</translation>
    </message>
    <message>
      <source>credits</source>
      <translation>Mitwirkende</translation>
    </message>
    <message>
      <source>critter</source>
      <translation>Kreatur</translation>
    </message>
    <message>
      <source>cross taken</source>
      <translation>Kreuz genommen</translation>
    </message>
    <message>
      <source>crown</source>
      <translation>Krone</translation>
    </message>
    <message>
      <source>crown taken</source>
      <translation>Krone genommen</translation>
    </message>
    <message>
      <source>cutscene %1</source>
      <translation>Zwischensequenz %1</translation>
    </message>
    <message>
      <source>cycle textures</source>
      <translation>Texturen durchwechseln</translation>
    </message>
    <message>
      <source>cycle the textures from %1</source>
      <translation>die Texturen ab %1 durchwechseln</translation>
    </message>
    <message>
      <source>damage trap</source>
      <translation>Schadensfalle</translation>
    </message>
    <message>
      <source>damaged</source>
      <translation>beschädigt</translation>
    </message>
    <message>
      <source>dark concrete</source>
      <translation>dunkler Beton</translation>
    </message>
    <message>
      <source>dark marble</source>
      <translation>dunkler Marmor</translation>
    </message>
    <message>
      <source>dark rock</source>
      <translation>dunkler Fels</translation>
    </message>
    <message>
      <source>day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <source>dead face</source>
      <translation>totes Gesicht</translation>
    </message>
    <message>
      <source>dead guard</source>
      <translation>tote Wache</translation>
    </message>
    <message numerus="yes">
      <source>deal %n point(s) of damage</source>
      <translation>
        <numerusform>%n Schadenspunkt zufügen</numerusform>
        <numerusform>%n Schadenspunkte zufügen</numerusform>
      </translation>
    </message>
    <message>
      <source>death</source>
      <translation>Tod</translation>
    </message>
    <message>
      <source>death cry %1</source>
      <translation>Todesschrei %1</translation>
    </message>
    <message>
      <source>debris 1</source>
      <translation>Schutt 1</translation>
    </message>
    <message>
      <source>debris 2</source>
      <translation>Schutt 2</translation>
    </message>
    <message>
      <source>debris 3</source>
      <translation>Schutt 3</translation>
    </message>
    <message>
      <source>defense</source>
      <translation>Verteidigung</translation>
    </message>
    <message>
      <source>delete %1</source>
      <translation>%1 löschen</translation>
    </message>
    <message>
      <source>delete object trap</source>
      <translation>Löschfalle</translation>
    </message>
    <message>
      <source>dexterity</source>
      <translation>Geschick</translation>
    </message>
    <message>
      <source>diagonal, open north-east</source>
      <translation>diagonal, Nordost offen</translation>
    </message>
    <message>
      <source>diagonal, open north-west</source>
      <translation>diagonal, Nordwest offen</translation>
    </message>
    <message>
      <source>diagonal, open south-east</source>
      <translation>diagonal, Südost offen</translation>
    </message>
    <message>
      <source>diagonal, open south-west</source>
      <translation>diagonal, Südwest offen</translation>
    </message>
    <message>
      <source>dial at %1</source>
      <translation>Drehregler auf %1</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>weicht ab</translation>
    </message>
    <message>
      <source>difficulty %1</source>
      <translation>Schwierigkeit %1</translation>
    </message>
    <message>
      <source>digit %1</source>
      <translation>Ziffer %1</translation>
    </message>
    <message>
      <source>dirt</source>
      <translation>Erde</translation>
    </message>
    <message>
      <source>disk %1</source>
      <translation>Diskette %1</translation>
    </message>
    <message>
      <source>do nothing</source>
      <translation>nichts tun</translation>
    </message>
    <message>
      <source>do trap</source>
      <translation>Aktionsfalle</translation>
    </message>
    <message>
      <source>does nothing that is known</source>
      <translation>tut es nichts Bekanntes</translation>
    </message>
    <message>
      <source>dog</source>
      <translation>Hund</translation>
    </message>
    <message>
      <source>dog barks</source>
      <translation>Hund bellt</translation>
    </message>
    <message>
      <source>dog bites</source>
      <translation>Hund beißt</translation>
    </message>
    <message>
      <source>dog dies</source>
      <translation>Hund stirbt</translation>
    </message>
    <message>
      <source>dog food</source>
      <translation>Hundefutter</translation>
    </message>
    <message>
      <source>door</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>door %1</source>
      <translation>Tür %1</translation>
    </message>
    <message>
      <source>door closes</source>
      <translation>Tür schließt sich</translation>
    </message>
    <message>
      <source>door for the gold key</source>
      <translation>Tür für den Goldschlüssel</translation>
    </message>
    <message>
      <source>door for the silver key</source>
      <translation>Tür für den Silberschlüssel</translation>
    </message>
    <message>
      <source>door frame</source>
      <translation>Türrahmen</translation>
    </message>
    <message>
      <source>door jamb</source>
      <translation>Türrahmen</translation>
    </message>
    <message>
      <source>door opens</source>
      <translation>Tür öffnet sich</translation>
    </message>
    <message>
      <source>door shot</source>
      <translation>Schuss auf Tür</translation>
    </message>
    <message>
      <source>door trap</source>
      <translation>Türfalle</translation>
    </message>
    <message>
      <source>door with lock 3</source>
      <translation>Tür mit Schloss 3</translation>
    </message>
    <message>
      <source>door with lock 4</source>
      <translation>Tür mit Schloss 4</translation>
    </message>
    <message>
      <source>drain</source>
      <translation>Abfluss</translation>
    </message>
    <message>
      <source>drain in brown brick</source>
      <translation>Abfluss in braunem Ziegel</translation>
    </message>
    <message>
      <source>drain in brown rock</source>
      <translation>Abfluss in braunem Fels</translation>
    </message>
    <message>
      <source>drain in grey ashlar</source>
      <translation>Abfluss in grauem Quader</translation>
    </message>
    <message>
      <source>drain in grey brick</source>
      <translation>Abfluss in grauem Ziegel</translation>
    </message>
    <message>
      <source>drain in grey fieldstone</source>
      <translation>Abfluss in grauem Feldstein</translation>
    </message>
    <message>
      <source>drain in grey rock</source>
      <translation>Abfluss in grauem Fels</translation>
    </message>
    <message>
      <source>drain in sandy fieldstone</source>
      <translation>Abfluss in sandfarbenem Feldstein</translation>
    </message>
    <message>
      <source>drain in slate brick</source>
      <translation>Abfluss in blaugrauem Ziegel</translation>
    </message>
    <message>
      <source>drain in slate fieldstone</source>
      <translation>Abfluss in blaugrauem Feldstein</translation>
    </message>
    <message>
      <source>drain in slate marble</source>
      <translation>Abfluss in blaugrauem Marmor</translation>
    </message>
    <message>
      <source>drain in slate rock</source>
      <translation>Abfluss in blaugrauem Fels</translation>
    </message>
    <message>
      <source>drain in white plaster</source>
      <translation>Abfluss in weißem Putz</translation>
    </message>
    <message>
      <source>druid</source>
      <translation>Druide</translation>
    </message>
    <message>
      <source>dry earth</source>
      <translation>trockene Erde</translation>
    </message>
    <message>
      <source>dry up the castle</source>
      <translation>die Burg austrocknen lassen</translation>
    </message>
    <message>
      <source>dry well</source>
      <translation>trockener Brunnen</translation>
    </message>
    <message>
      <source>dusk and dawn</source>
      <translation>Dämmerung</translation>
    </message>
    <message>
      <source>dying</source>
      <translation>sterbend</translation>
    </message>
    <message>
      <source>east</source>
      <translation>Osten</translation>
    </message>
    <message>
      <source>east to west</source>
      <translation>von Ost nach West</translation>
    </message>
    <message>
      <source>easy</source>
      <translation>leicht</translation>
    </message>
    <message>
      <source>effect %1</source>
      <translation>Effekt %1</translation>
    </message>
    <message>
      <source>egg</source>
      <translation>Ei</translation>
    </message>
    <message>
      <source>egg to another map</source>
      <translation>Ei zu anderer Karte</translation>
    </message>
    <message>
      <source>emblem on brown brick</source>
      <translation>Emblem auf braunem Ziegel</translation>
    </message>
    <message>
      <source>emblem on grey brick</source>
      <translation>Emblem auf grauem Ziegel</translation>
    </message>
    <message>
      <source>emblem on pale brick</source>
      <translation>Emblem auf hellem Ziegel</translation>
    </message>
    <message>
      <source>emblem on pale marble</source>
      <translation>Emblem auf hellem Marmor</translation>
    </message>
    <message>
      <source>emblem on slate brick</source>
      <translation>Emblem auf blaugrauem Ziegel</translation>
    </message>
    <message>
      <source>emblem on slate rock</source>
      <translation>Emblem auf blaugrauem Fels</translation>
    </message>
    <message>
      <source>emerald puzzle</source>
      <translation>Smaragdrätsel</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>leer</translation>
    </message>
    <message>
      <source>empty slot</source>
      <translation>leerer Platz</translation>
    </message>
    <message>
      <source>end of the episode</source>
      <translation>Ende der Episode</translation>
    </message>
    <message>
      <source>end of the game</source>
      <translation>Spielende</translation>
    </message>
    <message>
      <source>end the game</source>
      <translation>das Spiel beenden</translation>
    </message>
    <message>
      <source>ending</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>ending %1</source>
      <translation>Ende %1</translation>
    </message>
    <message>
      <source>enemy hit</source>
      <translation>Gegner getroffen</translation>
    </message>
    <message>
      <source>enemy hits</source>
      <translation>Gegner trifft</translation>
    </message>
    <message>
      <source>enter</source>
      <translation>Betreten</translation>
    </message>
    <message>
      <source>enter trigger</source>
      <translation>Eintrittsauslöser</translation>
    </message>
    <message>
      <source>entry %1 of “%2” on level %3</source>
      <translation>Eintrag %1 von „%2“ in Level %3</translation>
    </message>
    <message>
      <source>episode %1</source>
      <translation>Episode %1</translation>
    </message>
    <message>
      <source>every %1 s while the player is near</source>
      <translation>alle %1 s, solange der Spieler in der Nähe ist</translation>
    </message>
    <message>
      <source>every difficulty</source>
      <translation>jede Schwierigkeit</translation>
    </message>
    <message>
      <source>every level</source>
      <translation>jedes Level</translation>
    </message>
    <message>
      <source>exit</source>
      <translation>Verlassen</translation>
    </message>
    <message>
      <source>exit trigger</source>
      <translation>Austrittsauslöser</translation>
    </message>
    <message>
      <source>experience trap</source>
      <translation>Erfahrungsfalle</translation>
    </message>
    <message>
      <source>exploding book</source>
      <translation>explodierendes Buch</translation>
    </message>
    <message>
      <source>extra life</source>
      <translation>Extraleben</translation>
    </message>
    <message>
      <source>face %1, glance %2</source>
      <translation>Gesicht %1, Blick %2</translation>
    </message>
    <message>
      <source>face in pain</source>
      <translation>schmerzverzerrtes Gesicht</translation>
    </message>
    <message>
      <source>fails</source>
      <translation>misslingt</translation>
    </message>
    <message>
      <source>fake Hitler</source>
      <translation>falscher Hitler</translation>
    </message>
    <message>
      <source>fake Hitler alerted</source>
      <translation>falscher Hitler alarmiert</translation>
    </message>
    <message>
      <source>fake Hitler dies</source>
      <translation>falscher Hitler stirbt</translation>
    </message>
    <message>
      <source>false lift door</source>
      <translation>falsche Aufzugtür</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>Füße</translation>
    </message>
    <message>
      <source>female</source>
      <translation>weiblich</translation>
    </message>
    <message>
      <source>fighter</source>
      <translation>Kämpfer</translation>
    </message>
    <message>
      <source>final character sheet</source>
      <translation>abschließender Charakterbogen</translation>
    </message>
    <message>
      <source>final picture</source>
      <translation>Schlussbild</translation>
    </message>
    <message>
      <source>find in %1 what has %2</source>
      <translation>%1 nach Feldern mit %2 durchsuchen</translation>
    </message>
    <message>
      <source>finger</source>
      <translation>Finger</translation>
    </message>
    <message>
      <source>fire triggers</source>
      <translation>Auslöser betätigen</translation>
    </message>
    <message>
      <source>fires %1</source>
      <translation>verschießt es %1</translation>
    </message>
    <message>
      <source>first aid kit</source>
      <translation>Verbandskasten</translation>
    </message>
    <message>
      <source>first aid taken</source>
      <translation>Verbandskasten genommen</translation>
    </message>
    <message>
      <source>first and second</source>
      <translation>erstem und zweitem</translation>
    </message>
    <message>
      <source>first and third</source>
      <translation>erstem und drittem</translation>
    </message>
    <message>
      <source>fist</source>
      <translation>Faust</translation>
    </message>
    <message>
      <source>fit a new lock to %1</source>
      <translation>%1 mit einem neuen Schloss versehen</translation>
    </message>
    <message>
      <source>flag</source>
      <translation>Fahne</translation>
    </message>
    <message>
      <source>flame thrower</source>
      <translation>Flammenwerfer</translation>
    </message>
    <message>
      <source>flash the view in colour %1</source>
      <translation>die Ansicht in Farbe %1 aufblitzen lassen</translation>
    </message>
    <message>
      <source>flash, from colour 0</source>
      <translation>Blitz, ab Farbe 0</translation>
    </message>
    <message>
      <source>flash, from colour 128</source>
      <translation>Blitz, ab Farbe 128</translation>
    </message>
    <message>
      <source>flash, from colour 192</source>
      <translation>Blitz, ab Farbe 192</translation>
    </message>
    <message>
      <source>flash, from colour 64</source>
      <translation>Blitz, ab Farbe 64</translation>
    </message>
    <message>
      <source>flee</source>
      <translation>fliehen</translation>
    </message>
    <message>
      <source>flight from the arena</source>
      <translation>Flucht aus der Arena</translation>
    </message>
    <message>
      <source>flip bits (xor)</source>
      <translation>Bits umkehren (xor)</translation>
    </message>
    <message>
      <source>flip switches at random</source>
      <translation>Schalter zufällig umlegen</translation>
    </message>
    <message>
      <source>flip the bits %2 of %1</source>
      <translation>die Bits %2 von %1 umkehren</translation>
    </message>
    <message>
      <source>flip the switches at %1 at random</source>
      <translation>die Schalter bei %1 zufällig umlegen</translation>
    </message>
    <message>
      <source>floor follows a dial</source>
      <translation>Boden folgt Drehregler</translation>
    </message>
    <message>
      <source>floor lamp</source>
      <translation>Stehlampe</translation>
    </message>
    <message>
      <source>floor of area %1</source>
      <translation>Boden von Zone %1</translation>
    </message>
    <message>
      <source>floor of the secret lift</source>
      <translation>Boden des Geheimaufzugs</translation>
    </message>
    <message>
      <source>floor texture</source>
      <translation>Bodentextur</translation>
    </message>
    <message>
      <source>floor texture %1</source>
      <translation>Bodentextur %1</translation>
    </message>
    <message>
      <source>floor “%1”</source>
      <translation>Boden „%1“</translation>
    </message>
    <message>
      <source>flutter</source>
      <translation>flattern</translation>
    </message>
    <message>
      <source>fog</source>
      <translation>Nebel</translation>
    </message>
    <message>
      <source>follow</source>
      <translation>folgen</translation>
    </message>
    <message>
      <source>food</source>
      <translation>Nahrung</translation>
    </message>
    <message>
      <source>food taken</source>
      <translation>Essen genommen</translation>
    </message>
    <message>
      <source>frame %1</source>
      <translation>Einzelbild %1</translation>
    </message>
    <message>
      <source>frame %1 starts past the end of the shape</source>
      <translation>Einzelbild %1 beginnt hinter dem Ende der Form</translation>
    </message>
    <message>
      <source>fraznium force field</source>
      <translation>Fraznium-Kraftfeld</translation>
    </message>
    <message>
      <source>friendly</source>
      <translation>freundlich</translation>
    </message>
    <message>
      <source>full marks</source>
      <translation>volle Wertung</translation>
    </message>
    <message>
      <source>full well</source>
      <translation>voller Brunnen</translation>
    </message>
    <message>
      <source>game over</source>
      <translation>Spiel verloren</translation>
    </message>
    <message>
      <source>game screen</source>
      <translation>Spielbildschirm</translation>
    </message>
    <message>
      <source>game screen of the demo</source>
      <translation>Spielbildschirm der Demo</translation>
    </message>
    <message>
      <source>gate in brown brick</source>
      <translation>Tor in braunem Ziegel</translation>
    </message>
    <message>
      <source>gate in grey brick</source>
      <translation>Tor in grauem Ziegel</translation>
    </message>
    <message>
      <source>gate in grey fieldstone</source>
      <translation>Tor in grauem Feldstein</translation>
    </message>
    <message>
      <source>gate in slate rock</source>
      <translation>Tor in blaugrauem Fels</translation>
    </message>
    <message>
      <source>give a character a goal</source>
      <translation>einer Figur ein Ziel geben</translation>
    </message>
    <message>
      <source>give a goal to %1, if it set this off</source>
      <translation>ein Ziel für %1 setzen, falls diese Kreatur ausgelöst hat</translation>
    </message>
    <message>
      <source>gloves</source>
      <translation>Handschuhe</translation>
    </message>
    <message>
      <source>go home</source>
      <translation>heimkehren</translation>
    </message>
    <message>
      <source>go on with further steps</source>
      <translation>mit weiteren Schritten fortfahren</translation>
    </message>
    <message>
      <source>gold key</source>
      <translation>Goldschlüssel</translation>
    </message>
    <message>
      <source>gold-veined brown rock</source>
      <translation>brauner Fels mit Goldadern</translation>
    </message>
    <message>
      <source>gore 1</source>
      <translation>blutige Reste 1</translation>
    </message>
    <message>
      <source>gore 2</source>
      <translation>blutige Reste 2</translation>
    </message>
    <message>
      <source>gore 3</source>
      <translation>blutige Reste 3</translation>
    </message>
    <message>
      <source>gore 4</source>
      <translation>blutige Reste 4</translation>
    </message>
    <message>
      <source>gore 5</source>
      <translation>blutige Reste 5</translation>
    </message>
    <message>
      <source>gore 6</source>
      <translation>blutige Reste 6</translation>
    </message>
    <message>
      <source>grating</source>
      <translation>Gitter</translation>
    </message>
    <message>
      <source>grating in brown brick</source>
      <translation>Gitter in braunem Ziegel</translation>
    </message>
    <message>
      <source>grating in brown rock</source>
      <translation>Gitter in braunem Fels</translation>
    </message>
    <message>
      <source>grating in grey ashlar</source>
      <translation>Gitter in grauem Quader</translation>
    </message>
    <message>
      <source>grating in grey brick</source>
      <translation>Gitter in grauem Ziegel</translation>
    </message>
    <message>
      <source>grating in grey fieldstone</source>
      <translation>Gitter in grauem Feldstein</translation>
    </message>
    <message>
      <source>grating in pale tiles</source>
      <translation>Gitter in hellen Fliesen</translation>
    </message>
    <message>
      <source>grating in sandy fieldstone</source>
      <translation>Gitter in sandfarbenem Feldstein</translation>
    </message>
    <message>
      <source>grating in slate ashlar</source>
      <translation>Gitter in blaugrauem Quader</translation>
    </message>
    <message>
      <source>grating in slate brick</source>
      <translation>Gitter in blaugrauem Ziegel</translation>
    </message>
    <message>
      <source>grating in slate fieldstone</source>
      <translation>Gitter in blaugrauem Feldstein</translation>
    </message>
    <message>
      <source>gravestone</source>
      <translation>Grabstein</translation>
    </message>
    <message>
      <source>green ashlar</source>
      <translation>grüner Quader</translation>
    </message>
    <message>
      <source>green barrel</source>
      <translation>grünes Fass</translation>
    </message>
    <message>
      <source>green brick</source>
      <translation>grüner Ziegel</translation>
    </message>
    <message>
      <source>green carpet</source>
      <translation>grüner Teppich</translation>
    </message>
    <message>
      <source>green door</source>
      <translation>grüne Tür</translation>
    </message>
    <message>
      <source>green glow</source>
      <translation>grünes Leuchten</translation>
    </message>
    <message>
      <source>green marble</source>
      <translation>grüner Marmor</translation>
    </message>
    <message>
      <source>grey ashlar</source>
      <translation>grauer Quader</translation>
    </message>
    <message>
      <source>grey brick</source>
      <translation>grauer Ziegel</translation>
    </message>
    <message>
      <source>grey brick with a map</source>
      <translation>grauer Ziegel mit Landkarte</translation>
    </message>
    <message>
      <source>grey brick with a portrait</source>
      <translation>grauer Ziegel mit Porträt</translation>
    </message>
    <message>
      <source>grey brick with a vent</source>
      <translation>grauer Ziegel mit Lüftung</translation>
    </message>
    <message>
      <source>grey earth</source>
      <translation>graue Erde</translation>
    </message>
    <message>
      <source>grey fieldstone</source>
      <translation>grauer Feldstein</translation>
    </message>
    <message>
      <source>grey flagstones</source>
      <translation>graue Steinplatten</translation>
    </message>
    <message>
      <source>grey glow</source>
      <translation>graues Leuchten</translation>
    </message>
    <message>
      <source>grey gravel</source>
      <translation>grauer Kies</translation>
    </message>
    <message>
      <source>grey rock</source>
      <translation>grauer Fels</translation>
    </message>
    <message>
      <source>grey stone 1</source>
      <translation>grauer Stein 1</translation>
    </message>
    <message>
      <source>grey stone 2</source>
      <translation>grauer Stein 2</translation>
    </message>
    <message>
      <source>grey stone 3</source>
      <translation>grauer Stein 3</translation>
    </message>
    <message>
      <source>grey stone with a flag</source>
      <translation>grauer Stein mit Fahne</translation>
    </message>
    <message>
      <source>grey stone with a portrait</source>
      <translation>grauer Stein mit Porträt</translation>
    </message>
    <message>
      <source>grey stone with a sign</source>
      <translation>grauer Stein mit Schild</translation>
    </message>
    <message>
      <source>grey stone with an eagle</source>
      <translation>grauer Stein mit Adler</translation>
    </message>
    <message>
      <source>grinning face</source>
      <translation>grinsendes Gesicht</translation>
    </message>
    <message>
      <source>guard</source>
      <translation>Wache</translation>
    </message>
    <message>
      <source>guard</source>
      <comment>verb</comment>
      <translation>bewachen</translation>
    </message>
    <message>
      <source>guard alerted</source>
      <translation>Wache alarmiert</translation>
    </message>
    <message>
      <source>guard fires</source>
      <translation>Wache schießt</translation>
    </message>
    <message>
      <source>guards speak</source>
      <translation>Wachen sprechen</translation>
    </message>
    <message>
      <source>hack trap</source>
      <translation>Sonderfalle</translation>
    </message>
    <message>
      <source>hand</source>
      <translation>Hand</translation>
    </message>
    <message>
      <source>hanging pots</source>
      <translation>hängende Töpfe</translation>
    </message>
    <message>
      <source>hanging skeleton</source>
      <translation>hängendes Skelett</translation>
    </message>
    <message>
      <source>hard</source>
      <translation>schwer</translation>
    </message>
    <message>
      <source>hard only</source>
      <translation>nur schwer</translation>
    </message>
    <message>
      <source>has a quality</source>
      <translation>hat eine Qualität</translation>
    </message>
    <message>
      <source>has a quantity</source>
      <translation>hat eine Menge</translation>
    </message>
    <message>
      <source>has hit points</source>
      <translation>hat Trefferpunkte</translation>
    </message>
    <message>
      <source>has quality flags</source>
      <translation>hat Qualitäts-Flags</translation>
    </message>
    <message>
      <source>head</source>
      <translation>Kopf</translation>
    </message>
    <message>
      <source>heading: control</source>
      <translation>Überschrift: Steuerung</translation>
    </message>
    <message>
      <source>heading: customise</source>
      <translation>Überschrift: Anpassen</translation>
    </message>
    <message>
      <source>heading: difficulty</source>
      <translation>Überschrift: Schwierigkeit</translation>
    </message>
    <message>
      <source>heading: digitised sound</source>
      <translation>Überschrift: digitalisierter Klang</translation>
    </message>
    <message>
      <source>heading: effects</source>
      <translation>Überschrift: Effekte</translation>
    </message>
    <message>
      <source>heading: high scores</source>
      <translation>Überschrift: Bestenliste</translation>
    </message>
    <message>
      <source>heading: joystick</source>
      <translation>Überschrift: Joystick</translation>
    </message>
    <message>
      <source>heading: keyboard</source>
      <translation>Überschrift: Tastatur</translation>
    </message>
    <message>
      <source>heading: load</source>
      <translation>Überschrift: Laden</translation>
    </message>
    <message>
      <source>heading: mouse</source>
      <translation>Überschrift: Maus</translation>
    </message>
    <message>
      <source>heading: music</source>
      <translation>Überschrift: Musik</translation>
    </message>
    <message>
      <source>heading: options</source>
      <translation>Überschrift: Optionen</translation>
    </message>
    <message>
      <source>heading: save</source>
      <translation>Überschrift: Speichern</translation>
    </message>
    <message>
      <source>heap of bones</source>
      <translation>Knochenhaufen</translation>
    </message>
    <message>
      <source>heartbeat</source>
      <translation>Herzschlag</translation>
    </message>
    <message>
      <source>height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>height %1</source>
      <translation>Höhe %1</translation>
    </message>
    <message>
      <source>height %1 to %2</source>
      <translation>Höhe von %1 auf %2</translation>
    </message>
    <message>
      <source>help picture %1</source>
      <translation>Hilfebild %1</translation>
    </message>
    <message>
      <source>hero collapsing %1</source>
      <translation>Held bricht zusammen %1</translation>
    </message>
    <message>
      <source>hide or show %1</source>
      <translation>%1 verbergen oder zeigen</translation>
    </message>
    <message>
      <source>hide or show an object</source>
      <translation>Objekt verbergen oder zeigen</translation>
    </message>
    <message>
      <source>high scores</source>
      <translation>Bestenliste</translation>
    </message>
    <message>
      <source>hostile</source>
      <translation>feindselig</translation>
    </message>
    <message>
      <source>human</source>
      <translation>Mensch</translation>
    </message>
    <message>
      <source>hurt whoever set this off</source>
      <translation>den Verursacher verletzen</translation>
    </message>
    <message>
      <source>hurt whoever set this off, if their kind is %1 within its group</source>
      <translation>den Verursacher verletzen, wenn seine Art in ihrer Gruppe die Nummer %1 hat</translation>
    </message>
    <message>
      <source>ice</source>
      <translation>Eis</translation>
    </message>
    <message>
      <source>if %1 is %2</source>
      <translation>wenn %1 gleich %2 ist</translation>
    </message>
    <message>
      <source>if %1 to %2 add up to %3</source>
      <translation>wenn %1 bis %2 zusammen %3 ergeben</translation>
    </message>
    <message>
      <source>if %1 to %2 read %3</source>
      <translation>wenn %1 bis %2 die Folge %3 bilden</translation>
    </message>
    <message>
      <source>if a test of %1 at difficulty %2 fails</source>
      <translation>wenn eine Probe auf %1 bei Schwierigkeit %2 misslingt</translation>
    </message>
    <message>
      <source>if the game ever fired this kind of trigger</source>
      <translation>falls das Spiel einen solchen Auslöser je betätigen sollte</translation>
    </message>
    <message>
      <source>if the lowest three bits of %1 are %2</source>
      <translation>wenn die untersten drei Bits von %1 gleich %2 sind</translation>
    </message>
    <message>
      <source>if the player carries at least %1 × %2</source>
      <translation>wenn der Spieler mindestens %1 × „%2“ bei sich trägt</translation>
    </message>
    <message>
      <source>if the player carries the %1</source>
      <translation>wenn der Spieler „%1“ bei sich trägt</translation>
    </message>
    <message>
      <source>if the player wears the %1</source>
      <translation>wenn der Spieler „%1“ angelegt hat</translation>
    </message>
    <message>
      <source>if whoever set this off is within %1</source>
      <translation>wenn der Verursacher %1 betreten hat</translation>
    </message>
    <message>
      <source>in another order among its neighbours</source>
      <translation>in anderer Reihenfolge unter seinen Nachbarn</translation>
    </message>
    <message>
      <source>in block %1, %2</source>
      <translation>in Block %1: %2</translation>
    </message>
    <message>
      <source>inscription %1</source>
      <translation>Inschrift %1</translation>
    </message>
    <message>
      <source>intelligence</source>
      <translation>Intelligenz</translation>
    </message>
    <message>
      <source>introduction</source>
      <translation>Einführung</translation>
    </message>
    <message>
      <source>inventory</source>
      <translation>Inventar</translation>
    </message>
    <message>
      <source>inventory trap</source>
      <translation>Inventarfalle</translation>
    </message>
    <message>
      <source>invisible</source>
      <translation>unsichtbar</translation>
    </message>
    <message>
      <source>invulnerable face %1</source>
      <translation>unverwundbares Gesicht %1</translation>
    </message>
    <message>
      <source>iron door</source>
      <translation>Eisentür</translation>
    </message>
    <message>
      <source>is</source>
      <translation>ist</translation>
    </message>
    <message>
      <source>is above</source>
      <translation>ist über</translation>
    </message>
    <message>
      <source>is ammunition</source>
      <translation>ist Munition</translation>
    </message>
    <message>
      <source>is below</source>
      <translation>ist unter</translation>
    </message>
    <message>
      <source>is not</source>
      <translation>ist nicht</translation>
    </message>
    <message>
      <source>it belongs to the other Underworld game, which could not play these levels</source>
      <translation>das Ziel gehört zum anderen Underworld-Spiel, in dem diese Level nicht spielbar wären</translation>
    </message>
    <message>
      <source>it cannot be deleted (%1)</source>
      <translation>die Datei lässt sich nicht löschen (%1)</translation>
    </message>
    <message>
      <source>it cannot be read (%1)</source>
      <translation>die Datei lässt sich nicht lesen (%1)</translation>
    </message>
    <message>
      <source>it cannot be replaced, since it is not an ordinary file</source>
      <translation>das ist keine gewöhnliche Datei und lässt sich daher nicht ersetzen</translation>
    </message>
    <message>
      <source>it cannot be replaced, since it is read-only or not an ordinary file</source>
      <translation>die Datei lässt sich nicht ersetzen, da sie schreibgeschützt oder keine gewöhnliche Datei ist</translation>
    </message>
    <message>
      <source>it cannot be started (%1)</source>
      <translation>das Programm lässt sich nicht starten (%1)</translation>
    </message>
    <message>
      <source>it cannot be written (%1)</source>
      <translation>die Datei lässt sich nicht schreiben (%1)</translation>
    </message>
    <message>
      <source>it cannot hold the edits to %1, which lies outside what was opened. Save in place, or open the game's whole folder</source>
      <translation>das Ziel kann die Änderungen an %1 nicht aufnehmen, da diese Datei außerhalb des Geöffneten liegt. Speichern Sie an Ort und Stelle oder öffnen Sie den ganzen Spielordner</translation>
    </message>
    <message>
      <source>it claims %1 carried objects, more than any level holds</source>
      <translation>die Datei nennt %1 mitgeführte Objekte, mehr als jedes Level fasst</translation>
    </message>
    <message>
      <source>it claims to have %1 frames</source>
      <translation>die Datei hat angeblich %1 Einzelbilder</translation>
    </message>
    <message>
      <source>it claims to have %1 x %2 pixels</source>
      <translation>die Datei hat angeblich %1 x %2 Pixel</translation>
    </message>
    <message>
      <source>it claims to last more than a minute</source>
      <translation>die angegebene Dauer beträgt mehr als eine Minute</translation>
    </message>
    <message>
      <source>it claims to last more than a quarter of an hour</source>
      <translation>die angegebene Dauer beträgt mehr als eine Viertelstunde</translation>
    </message>
    <message>
      <source>it ends before the table “%1” does</source>
      <translation>die Datei endet vor dem Ende der Tabelle „%1“</translation>
    </message>
    <message>
      <source>it ends within a shape's entry</source>
      <translation>die Datei endet mitten im Eintrag einer Form</translation>
    </message>
    <message>
      <source>it ends within its table of pages</source>
      <translation>die Datei endet mitten in ihrer Seitentabelle</translation>
    </message>
    <message>
      <source>it exists already. Choose another name or folder</source>
      <translation>die Datei gibt es schon. Wählen Sie einen anderen Namen oder Ordner</translation>
    </message>
    <message>
      <source>it exists and is not a mod, so it stays. Choose another name</source>
      <translation>die Datei existiert und ist kein Mod, daher bleibt sie erhalten. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
      <source>it expands to more than the %1 bytes that it promises</source>
      <translation>entpackt sind es mehr als die angegebenen %1 Bytes</translation>
    </message>
    <message>
      <source>it goes from %1 to %2</source>
      <translation>der Wert wechselt von %1 auf %2</translation>
    </message>
    <message>
      <source>it grows at its end only</source>
      <translation>die Datei wächst nur an ihrem Ende</translation>
    </message>
    <message>
      <source>it has %1 by %2 tiles, and the game loads only 64 by 64</source>
      <translation>die Karte hat %1 mal %2 Felder, und das Spiel lädt nur 64 mal 64</translation>
    </message>
    <message>
      <source>it has %1 bytes, and a map has %2</source>
      <translation>die Datei hat %1 Bytes, eine Karte aber %2</translation>
    </message>
    <message>
      <source>it has %1 bytes, not the 4096 of 64 × 64 pixels</source>
      <translation>es sind %1 Bytes, nicht die 4096 von 64 × 64 Pixeln</translation>
    </message>
    <message>
      <source>it has %1 bytes, where a screen has %2</source>
      <translation>die Datei hat %1 Bytes, ein Bildschirm aber %2</translation>
    </message>
    <message>
      <source>it has %1 chunks, and a map can use %2</source>
      <translation>die Datei hat %1 Chunks, eine Karte kann aber nur %2 nutzen</translation>
    </message>
    <message>
      <source>it has %1 frames, far more than the game can use</source>
      <translation>die Form hat %1 Einzelbilder, weit mehr, als das Spiel nutzen kann</translation>
    </message>
    <message>
      <source>it has %1 × %2 pixels, far more than any picture of the game</source>
      <translation>das Bild hat %1 × %2 Pixel, weit mehr als jedes Bild des Spiels</translation>
    </message>
    <message>
      <source>it has a face of %1 corners</source>
      <translation>es hat eine Fläche mit %1 Ecken</translation>
    </message>
    <message>
      <source>it has a part of the unknown type 0x%1</source>
      <translation>es hat einen Teil des unbekannten Typs 0x%1</translation>
    </message>
    <message>
      <source>it has an event of the unknown type 0x%1</source>
      <translation>das Stück hat ein Ereignis des unbekannten Typs 0x%1</translation>
    </message>
    <message>
      <source>it has more pictures than VGAHEAD has chunks</source>
      <translation>es gibt darin mehr Bilder, als VGAHEAD Chunks hat</translation>
    </message>
    <message>
      <source>it has more records than a game has conversations</source>
      <translation>die Datei hat mehr Datensätze, als ein Spiel Gespräche hat</translation>
    </message>
    <message>
      <source>it has no %1. Playing needs the game's own DOS program beside its maps</source>
      <translation>es gibt darin kein %1. Zum Spielen muss das DOS-Programm des Spiels neben seinen Karten liegen</translation>
    </message>
    <message>
      <source>it has no chunk %1</source>
      <translation>es gibt darin keinen Chunk %1</translation>
    </message>
    <message>
      <source>it has no end</source>
      <translation>es hat kein Ende</translation>
    </message>
    <message>
      <source>it has no entry %1</source>
      <translation>es gibt keinen Eintrag %1</translation>
    </message>
    <message>
      <source>it has no frame %1</source>
      <translation>es gibt kein Einzelbild %1</translation>
    </message>
    <message>
      <source>it has no page %1</source>
      <translation>es gibt darin keine Seite %1</translation>
    </message>
    <message>
      <source>it has no place for number %1</source>
      <translation>es gibt darin keinen Platz für Nummer %1</translation>
    </message>
    <message>
      <source>it has no savegame in slot %1</source>
      <translation>auf Platz %1 gibt es keinen Spielstand</translation>
    </message>
    <message>
      <source>it has no sound %1</source>
      <translation>es gibt darin keinen Klang %1</translation>
    </message>
    <message>
      <source>it has no tempo</source>
      <translation>das Stück hat kein Tempo</translation>
    </message>
    <message>
      <source>it has not as many tiles as places for them</source>
      <translation>die Zahl der Felder passt nicht zur Zahl ihrer Positionen</translation>
    </message>
    <message>
      <source>it has only %1 of its %2 frames</source>
      <translation>die Datei hat nur %1 ihrer %2 Einzelbilder</translation>
    </message>
    <message>
      <source>it has too many edits: the limit is %1</source>
      <translation>die Datei hat zu viele Änderungen: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>it has too many lines: the limit is %1</source>
      <translation>die Datei hat zu viele Zeilen: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>it has too many values: the limit is %1</source>
      <translation>es sind zu viele Werte: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>it holds more than %1 files and folders, which is the limit</source>
      <translation>darin liegen mehr als die erlaubten %1 Dateien und Ordner</translation>
    </message>
    <message>
      <source>it holds more than %1 games, which is the limit</source>
      <translation>darin liegen mehr als die erlaubten %1 Spiele</translation>
    </message>
    <message>
      <source>it holds no 3D models. It may be packed, cut off or of an unknown version</source>
      <translation>die Datei enthält keine 3D-Modelle. Vielleicht ist sie gepackt, abgeschnitten oder von unbekannter Version</translation>
    </message>
    <message>
      <source>it holds no level</source>
      <translation>es ist kein Level enthalten</translation>
    </message>
    <message>
      <source>it holds no levels. Choose a game's folder, a save folder or a level file</source>
      <translation>es sind keine Level enthalten. Wählen Sie einen Spielordner, einen Spielstandordner oder eine Leveldatei</translation>
    </message>
    <message>
      <source>it holds no notes</source>
      <translation>das Stück enthält keine Noten</translation>
    </message>
    <message>
      <source>it holds no samples</source>
      <translation>die Datei enthält keine Abtastwerte</translation>
    </message>
    <message>
      <source>it holds no set %1, only %2</source>
      <translation>es gibt darin keinen Satz %1, nur %2</translation>
    </message>
    <message>
      <source>it holds no tiles</source>
      <translation>es sind keine Felder enthalten</translation>
    </message>
    <message>
      <source>it holds several pieces. Save it as a MIDI file of type 0 or 1</source>
      <translation>die Datei enthält mehrere Stücke. Speichern Sie sie als MIDI-Datei vom Typ 0 oder 1</translation>
    </message>
    <message>
      <source>it holds several sets of maps: %1. Choose one with --set, or name its GAMEMAPS</source>
      <translation>es gibt darin mehrere Kartensätze: %1. Wählen Sie einen mit --set, oder geben Sie seine GAMEMAPS an</translation>
    </message>
    <message>
      <source>it holds two games. For the other one, open %1</source>
      <translation>es sind zwei Spiele enthalten. Öffnen Sie für das andere %1</translation>
    </message>
    <message>
      <source>it is a spreadsheet's own file. Save it as CSV first</source>
      <translation>die Datei hat das eigene Format einer Tabellenkalkulation. Speichern Sie sie zuerst als CSV</translation>
    </message>
    <message>
      <source>it is cut off within its table of %1 records</source>
      <translation>die Datei bricht mitten in ihrer Tabelle aus %1 Datensätzen ab</translation>
    </message>
    <message>
      <source>it is cut off: %1 bytes are needed, and there are %2</source>
      <translation>die Daten sind abgeschnitten: %1 Bytes werden gebraucht, vorhanden sind %2</translation>
    </message>
    <message>
      <source>it is damaged: its checksum is wrong</source>
      <translation>die Datei ist beschädigt: Ihre Prüfsumme stimmt nicht</translation>
    </message>
    <message>
      <source>it is from %1, so it cannot be compared with one from %2</source>
      <translation>es stammt aus %1 und lässt sich daher nicht mit einem aus %2 vergleichen</translation>
    </message>
    <message>
      <source>it is in the way, and not part of a text form. Choose another folder</source>
      <translation>das ist im Weg und gehört zu keiner Textform. Wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
      <source>it is larger than its size of %1 bytes</source>
      <translation>das Gespräch ist größer als die zulässigen %1 Bytes</translation>
    </message>
    <message>
      <source>it is missing. %1</source>
      <translation>die Datei fehlt. %1</translation>
    </message>
    <message>
      <source>it is nested too deeply: the limit is %1 levels</source>
      <translation>das ist zu tief verschachtelt: Die Grenze liegt bei %1 Stufen</translation>
    </message>
    <message>
      <source>it is not JSON: %1</source>
      <translation>das ist kein JSON: %1</translation>
    </message>
    <message>
      <source>it is not a MIDI file</source>
      <translation>das ist keine MIDI-Datei</translation>
    </message>
    <message>
      <source>it is not a PNG picture</source>
      <translation>das ist kein PNG-Bild</translation>
    </message>
    <message>
      <source>it is not a PNG picture, and is not replaced by one. Choose another name</source>
      <translation>das ist kein PNG-Bild und wird nicht durch eines ersetzt. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
      <source>it is not a VOC file</source>
      <translation>das ist keine VOC-Datei</translation>
    </message>
    <message>
      <source>it is not a WAV file</source>
      <translation>das ist keine WAV-Datei</translation>
    </message>
    <message>
      <source>it is not a cutscene</source>
      <translation>das ist keine Zwischensequenz</translation>
    </message>
    <message>
      <source>it is not a font</source>
      <translation>das ist keine Schrift</translation>
    </message>
    <message>
      <source>it is not a level file of Ultima Underworld 1 or 2</source>
      <translation>das ist keine Leveldatei von Ultima Underworld 1 oder 2</translation>
    </message>
    <message>
      <source>it is not a level file of a game that Stygian knows</source>
      <translation>das ist keine Leveldatei eines Spiels, das Stygian kennt</translation>
    </message>
    <message>
      <source>it is not a level file, and is not replaced by one. Choose another name</source>
      <translation>das ist keine Leveldatei und wird nicht durch eine ersetzt. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
      <source>it is not a picture file</source>
      <translation>das ist keine Bilddatei</translation>
    </message>
    <message>
      <source>it is not a recovery file</source>
      <translation>das ist keine Wiederherstellungsdatei</translation>
    </message>
    <message>
      <source>it is not a script, and is not replaced by one. Choose another name</source>
      <translation>das ist kein Skript und wird nicht durch eines ersetzt. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
      <source>it is not a text form, since it has no %1</source>
      <translation>das ist keine Textform, denn %1 fehlt</translation>
    </message>
    <message>
      <source>it is not a texture file</source>
      <translation>das ist keine Texturdatei</translation>
    </message>
    <message>
      <source>it is not an FLX archive</source>
      <translation>das ist kein FLX-Archiv</translation>
    </message>
    <message>
      <source>it is not an XMI file</source>
      <translation>das ist keine XMI-Datei</translation>
    </message>
    <message>
      <source>it is not an ordinary file</source>
      <translation>das ist keine gewöhnliche Datei</translation>
    </message>
    <message>
      <source>it is not as unpack wrote it. Unless a merge did that, put back a sound copy, or unpack again</source>
      <translation>die Datei ist nicht so, wie unpack sie geschrieben hat. Falls das nicht von einem Merge kommt, legen Sie eine heile Kopie zurück oder führen Sie unpack erneut aus</translation>
    </message>
    <message>
      <source>it is not in the format “%1”</source>
      <translation>der Inhalt hat nicht das Format „%1“</translation>
    </message>
    <message>
      <source>it is too large: no game file is over %1 MB</source>
      <translation>die Datei ist zu groß: Keine Spieldatei hat mehr als %1 MB</translation>
    </message>
    <message>
      <source>it is too large: the limit is %1 MB</source>
      <translation>das ist zu groß: Die Grenze liegt bei %1 MB</translation>
    </message>
    <message>
      <source>it is too short to list a map</source>
      <translation>die Datei ist zu kurz, um eine Karte aufzuführen</translation>
    </message>
    <message>
      <source>it lasts more than an hour</source>
      <translation>das Stück dauert länger als eine Stunde</translation>
    </message>
    <message>
      <source>it lies in slot %1, which was removed, so it goes too</source>
      <translation>das Objekt liegt im entfernten Platz %1 und entfällt daher ebenfalls</translation>
    </message>
    <message>
      <source>it lists no map</source>
      <translation>es ist keine Karte darin aufgeführt</translation>
    </message>
    <message>
      <source>it lists too many files: the limit is %1</source>
      <translation>die Datei nennt zu viele Dateien: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>it must hold a shape</source>
      <translation>der Datensatz muss eine Form enthalten</translation>
    </message>
    <message>
      <source>it needs auxiliary palette %1, which ALLPALS.DAT does not have</source>
      <translation>benötigt wird Hilfspalette %1, die in ALLPALS.DAT fehlt</translation>
    </message>
    <message>
      <source>it neither starts with its length nor consists of whole tiles</source>
      <translation>die Form beginnt weder mit ihrer Länge noch besteht sie aus ganzen Feldern</translation>
    </message>
    <message>
      <source>it no longer has the part “%1” that was edited</source>
      <translation>der bearbeitete Teil „%1“ ist nicht mehr vorhanden</translation>
    </message>
    <message>
      <source>it points at slot %1, which was removed, so it loses its effect</source>
      <translation>das Objekt zeigt auf den entfernten Platz %1 und verliert daher seine Wirkung</translation>
    </message>
    <message>
      <source>it repeats words that have not come yet</source>
      <translation>es werden Wörter wiederholt, die noch nicht vorkamen</translation>
    </message>
    <message>
      <source>it shrinks at its end only</source>
      <translation>die Datei schrumpft nur an ihrem Ende</translation>
    </message>
    <message>
      <source>it stays %1</source>
      <translation>der Wert bleibt %1</translation>
    </message>
    <message>
      <source>it unpacks past its size of %1 bytes</source>
      <translation>die Daten überschreiten entpackt ihre Größe von %1 Bytes</translation>
    </message>
    <message>
      <source>it uses a colour that its palette lacks</source>
      <translation>das Bild verwendet eine Farbe, die in seiner Palette fehlt</translation>
    </message>
    <message>
      <source>it was not packed, because the kept files have nothing of that name. Any edits in it are missing from the result</source>
      <translation>sie wurde nicht gepackt, weil die aufbewahrten Dateien nichts mit diesem Namen enthalten. Änderungen darin fehlen im Ergebnis</translation>
    </message>
    <message>
      <source>it was written by a newer version of Stygian</source>
      <translation>der Inhalt stammt von einer neueren Version von Stygian</translation>
    </message>
    <message>
      <source>it works once only, so the game deletes %1 and all its triggers</source>
      <translation>die Falle wirkt nur einmal, daher löscht das Spiel %1 samt allen Auslösern</translation>
    </message>
    <message>
      <source>it would grow too large</source>
      <translation>die Datei würde zu groß</translation>
    </message>
    <message>
      <source>italic font</source>
      <translation>kursive Schrift</translation>
    </message>
    <message>
      <source>its Huffman tree is damaged</source>
      <translation>der Huffman-Baum ist beschädigt</translation>
    </message>
    <message>
      <source>its area is loaded</source>
      <translation>sein Gebiet geladen wird</translation>
    </message>
    <message numerus="yes">
      <source>its characters are %n pixel(s) high</source>
      <translation>
        <numerusform>die Zeichen sind %n Pixel hoch</numerusform>
        <numerusform>die Zeichen sind %n Pixel hoch</numerusform>
      </translation>
    </message>
    <message>
      <source>its columns lie outside the picture</source>
      <translation>die Spalten liegen außerhalb des Bildes</translation>
    </message>
    <message>
      <source>its containers lie more than %1 deep in each other</source>
      <translation>die Behälter liegen mehr als %1 Stufen tief ineinander</translation>
    </message>
    <message>
      <source>its files come to more than %1 GB, which is the limit</source>
      <translation>die Dateien darin ergeben mehr als die erlaubten %1 GB</translation>
    </message>
    <message>
      <source>its folder cannot be created (%1)</source>
      <translation>ihr Ordner lässt sich nicht anlegen (%1)</translation>
    </message>
    <message>
      <source>its header does not divide it into walls, sprites and sounds</source>
      <translation>der Dateikopf teilt die Datei nicht in Wände, Sprites und Klänge</translation>
    </message>
    <message>
      <source>its line ends were converted, as git does without the text form's .gitattributes, and that has damaged it. Put back a sound copy, or unpack again</source>
      <translation>die Zeilenenden wurden umgewandelt, wie git es ohne die .gitattributes der Textform tut, und das hat die Datei beschädigt. Legen Sie eine heile Kopie zurück oder führen Sie unpack erneut aus</translation>
    </message>
    <message>
      <source>its list of frames is damaged</source>
      <translation>die Liste der Einzelbilder ist beschädigt</translation>
    </message>
    <message>
      <source>its list of sounds does not follow its pages</source>
      <translation>die Liste der Klänge folgt nicht auf die Seiten</translation>
    </message>
    <message>
      <source>its list “%1” is empty</source>
      <translation>die Liste „%1“ ist leer</translation>
    </message>
    <message>
      <source>its name must end in .csv or .po</source>
      <translation>der Name muss auf .csv oder .po enden</translation>
    </message>
    <message>
      <source>its number of channels or its rate makes no sense</source>
      <translation>die Kanalzahl oder die Abtastrate ergibt keinen Sinn</translation>
    </message>
    <message>
      <source>its parts call one another without end</source>
      <translation>seine Teile rufen einander endlos auf</translation>
    </message>
    <message>
      <source>its patch folder must lie among the mods, not at “%1”</source>
      <translation>der Patch-Ordner muss bei den Mods liegen, nicht unter „%1“</translation>
    </message>
    <message>
      <source>its records are too large for one file</source>
      <translation>die Datensätze sind zu groß für eine Datei</translation>
    </message>
    <message>
      <source>its records overlap</source>
      <translation>die Datensätze überlappen sich</translation>
    </message>
    <message>
      <source>its samples are compressed. Save it as plain PCM</source>
      <translation>die Abtastwerte sind komprimiert. Speichern Sie die Datei als reines PCM</translation>
    </message>
    <message>
      <source>its table of contents is damaged</source>
      <translation>das Inhaltsverzeichnis ist beschädigt</translation>
    </message>
    <message>
      <source>its “format” is not “%1”</source>
      <translation>„format“ ist nicht „%1“</translation>
    </message>
    <message>
      <source>jewelled cross</source>
      <translation>Juwelenkreuz</translation>
    </message>
    <message>
      <source>joystick %1</source>
      <translation>Joystick %1</translation>
    </message>
    <message>
      <source>jump trap</source>
      <translation>Sprungfalle</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>beibehalten</translation>
    </message>
    <message>
      <source>keep bits (and)</source>
      <translation>Bits behalten (und)</translation>
    </message>
    <message>
      <source>keep only the bits %2 of %1</source>
      <translation>nur die Bits %2 von %1 behalten</translation>
    </message>
    <message>
      <source>key %1</source>
      <translation>Schlüssel %1</translation>
    </message>
    <message>
      <source>key %1 (level %2 at %3)</source>
      <translation>Schlüssel %1 (Level %2 bei %3)</translation>
    </message>
    <message>
      <source>key %1 (not placed)</source>
      <translation>Schlüssel %1 (nicht platziert)</translation>
    </message>
    <message>
      <source>key %1 (unused)</source>
      <translation>Schlüssel %1 (unbenutzt)</translation>
    </message>
    <message>
      <source>key taken</source>
      <translation>Schlüssel genommen</translation>
    </message>
    <message>
      <source>keys</source>
      <translation>Schlüssel</translation>
    </message>
    <message>
      <source>kill</source>
      <translation>töten</translation>
    </message>
    <message>
      <source>knife</source>
      <translation>Messer</translation>
    </message>
    <message>
      <source>large boulder</source>
      <translation>großer Felsbrocken</translation>
    </message>
    <message>
      <source>large font</source>
      <translation>große Schrift</translation>
    </message>
    <message>
      <source>laughter %1</source>
      <translation>Gelächter %1</translation>
    </message>
    <message>
      <source>lava</source>
      <translation>Lava</translation>
    </message>
    <message>
      <source>lavafall</source>
      <translation>Lavafall</translation>
    </message>
    <message>
      <source>lay</source>
      <translation>legen</translation>
    </message>
    <message>
      <source>lay a bridge over %1</source>
      <translation>eine Brücke über %1 legen</translation>
    </message>
    <message>
      <source>leads in a grave of style %1</source>
      <translation>Einleitung für ein Grab im Stil %1</translation>
    </message>
    <message>
      <source>leads in a writing of style %1</source>
      <translation>Einleitung für eine Inschrift im Stil %1</translation>
    </message>
    <message>
      <source>leave %1 as it is</source>
      <translation>%1 unverändert lassen</translation>
    </message>
    <message>
      <source>leave %1 unchanged</source>
      <translation>%1 unverändert lassen</translation>
    </message>
    <message>
      <source>leave the bridge over %1 as it is</source>
      <translation>die Brücke über %1 unverändert lassen</translation>
    </message>
    <message>
      <source>left</source>
      <translation>links</translation>
    </message>
    <message>
      <source>left %1</source>
      <translation>%1 links</translation>
    </message>
    <message>
      <source>legs</source>
      <translation>Beine</translation>
    </message>
    <message>
      <source>let the thin ice at %1 give way</source>
      <translation>das dünne Eis bei %1 brechen lassen</translation>
    </message>
    <message>
      <source>level %1</source>
      <translation>Level %1</translation>
    </message>
    <message>
      <source>level %1 at %2</source>
      <translation>Level %1 bei %2</translation>
    </message>
    <message>
      <source>level %1 cannot be read: %2</source>
      <translation>Level %1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
      <source>level %1 has another file already</source>
      <translation>Level %1 hat schon eine andere Datei</translation>
    </message>
    <message>
      <source>level done</source>
      <translation>Level geschafft</translation>
    </message>
    <message>
      <source>lever</source>
      <translation>Hebel</translation>
    </message>
    <message>
      <source>lift %1 by the dial's position</source>
      <translation>%1 nach der Stellung des Drehreglers anheben</translation>
    </message>
    <message>
      <source>lift door</source>
      <translation>Aufzugtür</translation>
    </message>
    <message>
      <source>lift switch</source>
      <translation>Aufzugschalter</translation>
    </message>
    <message>
      <source>lift wall</source>
      <translation>Aufzugwand</translation>
    </message>
    <message>
      <source>light</source>
      <translation>Licht</translation>
    </message>
    <message>
      <source>light concrete</source>
      <translation>heller Beton</translation>
    </message>
    <message>
      <source>light spell</source>
      <translation>Lichtzauber</translation>
    </message>
    <message>
      <source>light the arena's fire</source>
      <translation>das Feuer der Arena entzünden</translation>
    </message>
    <message>
      <source>lightning</source>
      <translation>Blitz</translation>
    </message>
    <message>
      <source>line %1 does not start with a shape's number and a colon</source>
      <translation>Zeile %1 beginnt nicht mit der Nummer einer Form und einem Doppelpunkt</translation>
    </message>
    <message>
      <source>line critters up</source>
      <translation>Kreaturen aufreihen</translation>
    </message>
    <message>
      <source>lists of slots</source>
      <translation>Listen der Plätze</translation>
    </message>
    <message>
      <source>loading</source>
      <translation>Laden</translation>
    </message>
    <message>
      <source>local %1</source>
      <translation>lokal %1</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>verschlossen</translation>
    </message>
    <message>
      <source>locked door</source>
      <translation>verschlossene Tür</translation>
    </message>
    <message>
      <source>look</source>
      <translation>Ansehen</translation>
    </message>
    <message>
      <source>look trigger</source>
      <translation>Blickauslöser</translation>
    </message>
    <message>
      <source>lore</source>
      <translation>Wissen</translation>
    </message>
    <message>
      <source>lower the chosen tiles</source>
      <translation>gewählte Felder senken</translation>
    </message>
    <message>
      <source>lying skeleton</source>
      <translation>liegendes Skelett</translation>
    </message>
    <message>
      <source>mace</source>
      <translation>Streitkolben</translation>
    </message>
    <message>
      <source>machine gun</source>
      <translation>Maschinenpistole</translation>
    </message>
    <message>
      <source>machine gun taken</source>
      <translation>Maschinenpistole genommen</translation>
    </message>
    <message>
      <source>mage</source>
      <translation>Magier</translation>
    </message>
    <message>
      <source>main menu</source>
      <translation>Hauptmenü</translation>
    </message>
    <message>
      <source>make %1 appear at %2</source>
      <translation>%1 bei %2 erscheinen lassen</translation>
    </message>
    <message>
      <source>make a prize at %1 to suit the player's best skill</source>
      <translation>bei %1 einen Preis passend zur besten Fertigkeit des Spielers erzeugen</translation>
    </message>
    <message>
      <source>make the book explode</source>
      <translation>das Buch explodieren lassen</translation>
    </message>
    <message>
      <source>make the door talk</source>
      <translation>die Tür sprechen lassen</translation>
    </message>
    <message>
      <source>make the prison guards speak</source>
      <translation>die Gefängniswachen sprechen lassen</translation>
    </message>
    <message>
      <source>makes %1 × %2</source>
      <translation>erzeugt es %1 × %2</translation>
    </message>
    <message>
      <source>male</source>
      <translation>männlich</translation>
    </message>
    <message>
      <source>mana</source>
      <translation>Mana</translation>
    </message>
    <message>
      <source>mantra</source>
      <translation>Mantra</translation>
    </message>
    <message>
      <source>many lights</source>
      <translation>viele Lichter</translation>
    </message>
    <message>
      <source>map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>map %1 cannot be read: %2</source>
      <translation>Karte %1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
      <source>map notes</source>
      <translation>Kartennotizen</translation>
    </message>
    <message>
      <source>marble door</source>
      <translation>Marmortür</translation>
    </message>
    <message>
      <source>marble pillar</source>
      <translation>Marmorsäule</translation>
    </message>
    <message>
      <source>mark of a win</source>
      <translation>Siegeszeichen</translation>
    </message>
    <message>
      <source>marks point %1 of a path</source>
      <translation>markiert es Punkt %1 eines Pfads</translation>
    </message>
    <message>
      <source>meal</source>
      <translation>Mahlzeit</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>mittel</translation>
    </message>
    <message>
      <source>medium and hard</source>
      <translation>mittel und schwer</translation>
    </message>
    <message>
      <source>mellow</source>
      <translation>gelassen</translation>
    </message>
    <message>
      <source>menu backdrop</source>
      <translation>Menühintergrund</translation>
    </message>
    <message>
      <source>menu choice</source>
      <translation>Menüauswahl</translation>
    </message>
    <message>
      <source>menu cursor %1</source>
      <translation>Menüzeiger %1</translation>
    </message>
    <message>
      <source>menu cursor 1</source>
      <translation>Menüzeiger 1</translation>
    </message>
    <message>
      <source>menu cursor 2</source>
      <translation>Menüzeiger 2</translation>
    </message>
    <message>
      <source>menu keys</source>
      <translation>Menütasten</translation>
    </message>
    <message>
      <source>menu left</source>
      <translation>Menü verlassen</translation>
    </message>
    <message>
      <source>message %1</source>
      <translation>Meldung %1</translation>
    </message>
    <message>
      <source>message font</source>
      <translation>Schrift der Meldungen</translation>
    </message>
    <message>
      <source>missile</source>
      <translation>Fernkampf</translation>
    </message>
    <message>
      <source>missile egg</source>
      <translation>Geschoss-Ei</translation>
    </message>
    <message>
      <source>missiles</source>
      <translation>Geschosse</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>gemischt</translation>
    </message>
    <message>
      <source>model %1</source>
      <translation>Modell %1</translation>
    </message>
    <message>
      <source>model %1: %2</source>
      <translation>Modell %1: %2</translation>
    </message>
    <message>
      <source>model or door</source>
      <translation>Modell oder Tür</translation>
    </message>
    <message>
      <source>monster</source>
      <translation>Monster</translation>
    </message>
    <message>
      <source>monster egg</source>
      <translation>Monster-Ei</translation>
    </message>
    <message>
      <source>moongate</source>
      <translation>Mondtor</translation>
    </message>
    <message>
      <source>mossy brown rock</source>
      <translation>bemooster brauner Fels</translation>
    </message>
    <message>
      <source>mossy dirt</source>
      <translation>bemooste Erde</translation>
    </message>
    <message>
      <source>mossy grey ashlar</source>
      <translation>bemooster grauer Quader</translation>
    </message>
    <message>
      <source>mossy grey brick</source>
      <translation>bemooster grauer Ziegel</translation>
    </message>
    <message>
      <source>mossy grey fieldstone</source>
      <translation>bemooster grauer Feldstein</translation>
    </message>
    <message>
      <source>mossy grey flagstones</source>
      <translation>bemooste graue Steinplatten</translation>
    </message>
    <message>
      <source>mossy grey rock</source>
      <translation>bemooster grauer Fels</translation>
    </message>
    <message>
      <source>mossy pale ashlar</source>
      <translation>bemooster heller Quader</translation>
    </message>
    <message>
      <source>mossy sandy fieldstone</source>
      <translation>bemooster sandfarbener Feldstein</translation>
    </message>
    <message>
      <source>mossy slate brick</source>
      <translation>bemooster blaugrauer Ziegel</translation>
    </message>
    <message>
      <source>mossy slate fieldstone</source>
      <translation>bemooster blaugrauer Feldstein</translation>
    </message>
    <message>
      <source>mossy stone 1</source>
      <translation>bemooster Stein 1</translation>
    </message>
    <message>
      <source>mossy stone 2</source>
      <translation>bemooster Stein 2</translation>
    </message>
    <message>
      <source>mottled brick</source>
      <translation>gescheckter Ziegel</translation>
    </message>
    <message>
      <source>move</source>
      <translation>Bewegen</translation>
    </message>
    <message>
      <source>move the castle folk</source>
      <translation>die Burgbewohner versetzen</translation>
    </message>
    <message>
      <source>move trigger</source>
      <translation>Bewegungsauslöser</translation>
    </message>
    <message>
      <source>moved to %1</source>
      <translation>verschoben nach %1</translation>
    </message>
    <message>
      <source>msgctxt, msgid and msgstr are expected, once each and in quotes</source>
      <translation>erwartet werden msgctxt, msgid und msgstr, je einmal und in Anführungszeichen</translation>
    </message>
    <message>
      <source>mud</source>
      <translation>Schlamm</translation>
    </message>
    <message>
      <source>muddy water</source>
      <translation>schlammiges Wasser</translation>
    </message>
    <message>
      <source>music egg</source>
      <translation>Musik-Ei</translation>
    </message>
    <message>
      <source>mutant</source>
      <translation>Mutant</translation>
    </message>
    <message>
      <source>mutant dies</source>
      <translation>Mutant stirbt</translation>
    </message>
    <message>
      <source>mutant face</source>
      <translation>Mutantengesicht</translation>
    </message>
    <message>
      <source>new floor</source>
      <translation>neuer Boden</translation>
    </message>
    <message>
      <source>new lock</source>
      <translation>neues Schloss</translation>
    </message>
    <message>
      <source>new wall</source>
      <translation>neue Wand</translation>
    </message>
    <message>
      <source>night</source>
      <translation>Nacht</translation>
    </message>
    <message>
      <source>night vision</source>
      <translation>Nachtsicht</translation>
    </message>
    <message>
      <source>nightstand</source>
      <translation>Nachttisch</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no bonus</source>
      <translation>kein Bonus</translation>
    </message>
    <message>
      <source>no key</source>
      <translation>kein Schlüssel</translation>
    </message>
    <message>
      <source>no list of its frames can be found</source>
      <translation>es ist keine Liste der Einzelbilder zu finden</translation>
    </message>
    <message>
      <source>no object has slot %1</source>
      <translation>kein Objekt hat Platz %1</translation>
    </message>
    <message>
      <source>no row below this header has a text</source>
      <translation>keine Zeile unter dieser Kopfzeile hat einen Text</translation>
    </message>
    <message>
      <source>no row names the columns “block”, “index”, and “text” or “translation”. Export the text to see the form</source>
      <translation>keine Zeile nennt die Spalten „block“, „index“ und „text“ oder „translation“. Exportieren Sie den Text, um den Aufbau zu sehen</translation>
    </message>
    <message>
      <source>nobody</source>
      <translation>niemand</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ohne</translation>
    </message>
    <message>
      <source>north</source>
      <translation>Norden</translation>
    </message>
    <message>
      <source>north to south</source>
      <translation>von Nord nach Süd</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>Nordosten</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>Nordwesten</translation>
    </message>
    <message>
      <source>not chosen</source>
      <translation>nicht gewählt</translation>
    </message>
    <message>
      <source>not in this level</source>
      <translation>nicht in diesem Level</translation>
    </message>
    <message>
      <source>not this time</source>
      <translation>diesmal nicht</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>nichts</translation>
    </message>
    <message>
      <source>nothing (5)</source>
      <translation>nichts (5)</translation>
    </message>
    <message>
      <source>nothing (6)</source>
      <translation>nichts (6)</translation>
    </message>
    <message>
      <source>nothing changes</source>
      <translation>nichts ändert sich</translation>
    </message>
    <message>
      <source>nothing happens</source>
      <translation>nichts geschieht</translation>
    </message>
    <message>
      <source>nothing to use</source>
      <translation>nichts zu benutzen</translation>
    </message>
    <message>
      <source>noun</source>
      <comment>The word itself, as it is written within a sentence</comment>
      <translation>Substantiv</translation>
    </message>
    <message>
      <source>now and then, %1</source>
      <translation>ab und zu %1</translation>
    </message>
    <message>
      <source>nowhere</source>
      <translation>nirgends</translation>
    </message>
    <message>
      <source>null trap</source>
      <translation>Leerfalle</translation>
    </message>
    <message>
      <source>number %1</source>
      <translation>Nummer %1</translation>
    </message>
    <message>
      <source>oak planks</source>
      <translation>Eichenbretter</translation>
    </message>
    <message>
      <source>object</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <source>object %1</source>
      <translation>Objekt %1</translation>
    </message>
    <message>
      <source>object %1 is listed twice, or is not within the tiles</source>
      <translation>Objekt %1 ist doppelt aufgeführt oder liegt nicht innerhalb der Felder</translation>
    </message>
    <message>
      <source>object follows a dial</source>
      <translation>Objekt folgt Drehregler</translation>
    </message>
    <message>
      <source>off</source>
      <translation>aus</translation>
    </message>
    <message>
      <source>officer</source>
      <translation>Offizier</translation>
    </message>
    <message>
      <source>officer alerted</source>
      <translation>Offizier alarmiert</translation>
    </message>
    <message>
      <source>officer dies</source>
      <translation>Offizier stirbt</translation>
    </message>
    <message>
      <source>offset %1 lies outside the data, which has %2 bytes</source>
      <translation>Offset %1 liegt außerhalb der Daten, die %2 Bytes umfassen</translation>
    </message>
    <message>
      <source>on</source>
      <translation>an</translation>
    </message>
    <message>
      <source>on guard</source>
      <translation>kampfbereit</translation>
    </message>
    <message>
      <source>one level file cannot hold the edits to %1. Write to a folder instead</source>
      <translation>eine einzelne Leveldatei kann die Änderungen an %1 nicht aufnehmen. Schreiben Sie stattdessen in einen Ordner</translation>
    </message>
    <message>
      <source>one light</source>
      <translation>ein Licht</translation>
    </message>
    <message>
      <source>one of the two cannot be read</source>
      <translation>eines von beiden lässt sich nicht lesen</translation>
    </message>
    <message>
      <source>only here</source>
      <translation>nur hier</translation>
    </message>
    <message>
      <source>only there</source>
      <translation>nur dort</translation>
    </message>
    <message>
      <source>open</source>
      <translation>offen</translation>
    </message>
    <message>
      <source>open</source>
      <comment>verb</comment>
      <translation>öffnen</translation>
    </message>
    <message>
      <source>open %1</source>
      <translation>%1 öffnen</translation>
    </message>
    <message>
      <source>open or close a pit at %1, between the bottom and height %2</source>
      <translation>%1 als Grube öffnen oder schließen, zwischen dem Grund und Höhe %2</translation>
    </message>
    <message>
      <source>open secret door</source>
      <translation>offene Geheimtür</translation>
    </message>
    <message>
      <source>open trigger</source>
      <translation>Öffnungsauslöser</translation>
    </message>
    <message>
      <source>option off</source>
      <translation>Option aus</translation>
    </message>
    <message>
      <source>option on</source>
      <translation>Option an</translation>
    </message>
    <message>
      <source>or</source>
      <translation>oder</translation>
    </message>
    <message>
      <source>orange ghost</source>
      <translation>oranger Geist</translation>
    </message>
    <message>
      <source>orange glow</source>
      <translation>oranges Leuchten</translation>
    </message>
    <message>
      <source>oscillator trap</source>
      <translation>Oszillatorfalle</translation>
    </message>
    <message>
      <source>overcast</source>
      <translation>bewölkt</translation>
    </message>
    <message>
      <source>page %1</source>
      <translation>Seite %1</translation>
    </message>
    <message>
      <source>page %1 lies outside the file's data</source>
      <translation>Seite %1 liegt außerhalb der Daten der Datei</translation>
    </message>
    <message>
      <source>painting</source>
      <translation>Gemälde</translation>
    </message>
    <message>
      <source>paladin</source>
      <translation>Paladin</translation>
    </message>
    <message>
      <source>pale ashlar</source>
      <translation>heller Quader</translation>
    </message>
    <message>
      <source>pale brick</source>
      <translation>heller Ziegel</translation>
    </message>
    <message>
      <source>pale fieldstone</source>
      <translation>heller Feldstein</translation>
    </message>
    <message>
      <source>pale flagstones</source>
      <translation>helle Steinplatten</translation>
    </message>
    <message>
      <source>pale marble</source>
      <translation>heller Marmor</translation>
    </message>
    <message>
      <source>pale plaster</source>
      <translation>heller Putz</translation>
    </message>
    <message>
      <source>pale tiles</source>
      <translation>helle Fliesen</translation>
    </message>
    <message>
      <source>palette %1</source>
      <translation>Palette %1</translation>
    </message>
    <message>
      <source>panelled door</source>
      <translation>Kassettentür</translation>
    </message>
    <message>
      <source>paralysed</source>
      <translation>gelähmt</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>gelingt</translation>
    </message>
    <message>
      <source>path egg</source>
      <translation>Pfad-Ei</translation>
    </message>
    <message>
      <source>patrol turn</source>
      <translation>Wendepunkt</translation>
    </message>
    <message>
      <source>patrolling</source>
      <translation>auf Patrouille</translation>
    </message>
    <message>
      <source>paused</source>
      <translation>Pause</translation>
    </message>
    <message>
      <source>person %1</source>
      <translation>Person %1</translation>
    </message>
    <message>
      <source>pick up</source>
      <translation>Aufheben</translation>
    </message>
    <message>
      <source>pick up trigger</source>
      <translation>Aufhebeauslöser</translation>
    </message>
    <message>
      <source>picklock</source>
      <translation>Schlossknacken</translation>
    </message>
    <message>
      <source>picture %1</source>
      <translation>Bild %1</translation>
    </message>
    <message>
      <source>pillar</source>
      <translation>Säule</translation>
    </message>
    <message>
      <source>pine planks</source>
      <translation>Kiefernbretter</translation>
    </message>
    <message>
      <source>pink ghost</source>
      <translation>rosa Geist</translation>
    </message>
    <message>
      <source>pipe</source>
      <translation>Rohr</translation>
    </message>
    <message>
      <source>pistol</source>
      <translation>Pistole</translation>
    </message>
    <message>
      <source>pit trap</source>
      <translation>Grubenfalle</translation>
    </message>
    <message>
      <source>plain</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>plate in green marble</source>
      <translation>Platte in grünem Marmor</translation>
    </message>
    <message>
      <source>plate in slate brick</source>
      <translation>Platte in blaugrauem Ziegel</translation>
    </message>
    <message>
      <source>play Arial's cutscene</source>
      <translation>Arials Zwischensequenz abspielen</translation>
    </message>
    <message>
      <source>play sound %1</source>
      <translation>Klang %1 abspielen</translation>
    </message>
    <message>
      <source>player</source>
      <translation>Spieler</translation>
    </message>
    <message>
      <source>player arrives</source>
      <translation>Spieler kommt an</translation>
    </message>
    <message>
      <source>player dies</source>
      <translation>Spieler stirbt</translation>
    </message>
    <message>
      <source>player hurt</source>
      <translation>Spieler verletzt</translation>
    </message>
    <message>
      <source>plays sound %1</source>
      <translation>spielt es Klang %1</translation>
    </message>
    <message>
      <source>plays speech %1</source>
      <translation>spielt es Sprachaufnahme %1</translation>
    </message>
    <message>
      <source>plays tune %1</source>
      <translation>spielt es Melodie %1</translation>
    </message>
    <message>
      <source>poison the player with strength %1</source>
      <translation>den Spieler mit Stärke %1 vergiften</translation>
    </message>
    <message>
      <source>pool of blood</source>
      <translation>Blutlache</translation>
    </message>
    <message>
      <source>portcullis</source>
      <translation>Fallgitter</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>Belasten</translation>
    </message>
    <message>
      <source>pressure release</source>
      <translation>Entlasten</translation>
    </message>
    <message>
      <source>pressure release trigger</source>
      <translation>Entlastungsauslöser</translation>
    </message>
    <message>
      <source>pressure trigger</source>
      <translation>Druckauslöser</translation>
    </message>
    <message>
      <source>prize</source>
      <translation>Preis</translation>
    </message>
    <message>
      <source>proximity trap</source>
      <translation>Näherungsfalle</translation>
    </message>
    <message>
      <source>publisher's title</source>
      <translation>Titelbild des Publishers</translation>
    </message>
    <message>
      <source>puddle</source>
      <translation>Pfütze</translation>
    </message>
    <message>
      <source>puddles on brown brick</source>
      <translation>Pfützen auf braunem Ziegel</translation>
    </message>
    <message>
      <source>puddles on dirt</source>
      <translation>Pfützen auf Erde</translation>
    </message>
    <message>
      <source>puddles on grey flagstones</source>
      <translation>Pfützen auf grauen Steinplatten</translation>
    </message>
    <message>
      <source>puddles on sand</source>
      <translation>Pfützen auf Sand</translation>
    </message>
    <message>
      <source>puddles on sandy flagstones</source>
      <translation>Pfützen auf sandfarbenen Steinplatten</translation>
    </message>
    <message>
      <source>purple brick</source>
      <translation>violetter Ziegel</translation>
    </message>
    <message>
      <source>purple carpet</source>
      <translation>violetter Teppich</translation>
    </message>
    <message>
      <source>purple glow</source>
      <translation>violettes Leuchten</translation>
    </message>
    <message>
      <source>purple stone</source>
      <translation>violetter Stein</translation>
    </message>
    <message>
      <source>purple stone with blood</source>
      <translation>violetter Stein mit Blut</translation>
    </message>
    <message>
      <source>push wall</source>
      <translation>Schiebewand</translation>
    </message>
    <message>
      <source>put the player to sleep</source>
      <translation>den Spieler einschlafen lassen</translation>
    </message>
    <message>
      <source>quest counter %1</source>
      <translation>Quest-Zähler %1</translation>
    </message>
    <message>
      <source>quest flag %1</source>
      <translation>Quest-Flag %1</translation>
    </message>
    <message>
      <source>quiz %1</source>
      <translation>Quiz %1</translation>
    </message>
    <message>
      <source>race</source>
      <translation>Volk</translation>
    </message>
    <message>
      <source>raise or lower %1</source>
      <translation>%1 heben oder senken</translation>
    </message>
    <message>
      <source>raise or lower %1, and the next of its group</source>
      <translation>%1 und das nächste Objekt der Gruppe heben oder senken</translation>
    </message>
    <message>
      <source>raise or lower an object</source>
      <translation>Objekt heben oder senken</translation>
    </message>
    <message>
      <source>raise or lower an object and its fellow</source>
      <translation>Objekt und Gegenstück heben oder senken</translation>
    </message>
    <message>
      <source>raise the chosen tiles</source>
      <translation>gewählte Felder heben</translation>
    </message>
    <message>
      <source>rampart 1</source>
      <translation>Wehrmauer 1</translation>
    </message>
    <message>
      <source>rampart 2</source>
      <translation>Wehrmauer 2</translation>
    </message>
    <message>
      <source>ranger</source>
      <translation>Waldläufer</translation>
    </message>
    <message>
      <source>rating</source>
      <translation>Altersfreigabe</translation>
    </message>
    <message>
      <source>raw data</source>
      <translation>Rohdaten</translation>
    </message>
    <message>
      <source>recharge light spheres</source>
      <translation>Lichtkugeln aufladen</translation>
    </message>
    <message>
      <source>recharge the light spheres at %1</source>
      <translation>die Lichtkugeln bei %1 aufladen</translation>
    </message>
    <message>
      <source>record %1</source>
      <translation>Datensatz %1</translation>
    </message>
    <message>
      <source>record %1 reaches past the end of the file</source>
      <translation>Datensatz %1 reicht über das Dateiende hinaus</translation>
    </message>
    <message numerus="yes">
      <source>record %1, %n byte(s)</source>
      <translation>
        <numerusform>Datensatz %1, %n Byte</numerusform>
        <numerusform>Datensatz %1, %n Bytes</numerusform>
      </translation>
    </message>
    <message>
      <source>record %1: %2</source>
      <translation>Datensatz %1: %2</translation>
    </message>
    <message>
      <source>red brick</source>
      <translation>roter Ziegel</translation>
    </message>
    <message>
      <source>red brick with a shield</source>
      <translation>roter Ziegel mit Wappen</translation>
    </message>
    <message>
      <source>red brick with a wreath</source>
      <translation>roter Ziegel mit Kranz</translation>
    </message>
    <message>
      <source>red carpet</source>
      <translation>roter Teppich</translation>
    </message>
    <message>
      <source>red door</source>
      <translation>rote Tür</translation>
    </message>
    <message>
      <source>red earth</source>
      <translation>rote Erde</translation>
    </message>
    <message>
      <source>red flash</source>
      <translation>rotes Aufblitzen</translation>
    </message>
    <message>
      <source>red ghost</source>
      <translation>roter Geist</translation>
    </message>
    <message>
      <source>red glow</source>
      <translation>rotes Leuchten</translation>
    </message>
    <message>
      <source>red light</source>
      <translation>rotes Licht</translation>
    </message>
    <message>
      <source>refusal to talk</source>
      <translation>Gesprächsverweigerung</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>entfernen</translation>
    </message>
    <message>
      <source>remove the bridge over %1</source>
      <translation>die Brücke über %1 entfernen</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>entfernt</translation>
    </message>
    <message>
      <source>repair</source>
      <translation>Reparieren</translation>
    </message>
    <message>
      <source>replaced</source>
      <translation>ersetzt</translation>
    </message>
    <message>
      <source>reset</source>
      <translation>zurücksetzen</translation>
    </message>
    <message>
      <source>reset pillars</source>
      <translation>Säulen zurücksetzen</translation>
    </message>
    <message>
      <source>reset the pillars at %1</source>
      <translation>die Säulen bei %1 zurücksetzen</translation>
    </message>
    <message>
      <source>right</source>
      <translation>rechts</translation>
    </message>
    <message>
      <source>right %1</source>
      <translation>%1 rechts</translation>
    </message>
    <message>
      <source>rivulets of lava</source>
      <translation>Lavarinnsale</translation>
    </message>
    <message>
      <source>roam near home</source>
      <translation>ums Zuhause streifen</translation>
    </message>
    <message>
      <source>rock opens</source>
      <translation>Fels öffnet sich</translation>
    </message>
    <message>
      <source>rocket fired</source>
      <translation>Rakete abgefeuert</translation>
    </message>
    <message>
      <source>rocket hits</source>
      <translation>Rakete schlägt ein</translation>
    </message>
    <message>
      <source>rose marble</source>
      <translation>rosa Marmor</translation>
    </message>
    <message>
      <source>rotworms|slugs|bats|rats|spiders|green goblins|skeletons|imps|gray goblins|mountainmen|lizardmen|lurkers|knights|headlesses|trolls|ghosts|ghouls|gazers|mages|golems|shadow beasts|reapers|fire elementals|wisps|Tyball|the Slasher of Veils|outcasts|creatures</source>
      <translation>Faulwürmer|Schnecken|Fledermäuse|Ratten|Spinnen|grüne Goblins|Skelette|Kobolde|graue Goblins|Bergvolk|Echsenmenschen|Lauerer|Ritter|Kopflose|Trolle|Geister|Ghule|Gazer|Magier|Golems|Schattenbestien|Reaper|Feuerelementare|Irrlichter|Tyball|der Slasher of Veils|Ausgestoßene|Wesen</translation>
    </message>
    <message>
      <source>rough stone 1</source>
      <translation>rauer Stein 1</translation>
    </message>
    <message>
      <source>rough stone 2</source>
      <translation>rauer Stein 2</translation>
    </message>
    <message>
      <source>rough stone with a flag</source>
      <translation>rauer Stein mit Fahne</translation>
    </message>
    <message>
      <source>rough stone with a wreath</source>
      <translation>rauer Stein mit Kranz</translation>
    </message>
    <message>
      <source>row %1 is missing, and the rows of this table are fixed</source>
      <translation>Zeile %1 fehlt, und die Zeilen dieser Tabelle stehen fest</translation>
    </message>
    <message>
      <source>row %1 is on line %2 already</source>
      <translation>Tabellenzeile %1 steht schon in Zeile %2</translation>
    </message>
    <message>
      <source>rule %1</source>
      <translation>Regel %1</translation>
    </message>
    <message>
      <source>run the schedules</source>
      <translation>die Zeitpläne ausführen</translation>
    </message>
    <message>
      <source>runes</source>
      <translation>Runen</translation>
    </message>
    <message>
      <source>runs usecode function %1</source>
      <translation>führt es die Usecode-Funktion %1 aus</translation>
    </message>
    <message>
      <source>rusty door</source>
      <translation>rostige Tür</translation>
    </message>
    <message>
      <source>same_text compares two strings.</source>
      <translation>same_text vergleicht zwei Texte.</translation>
    </message>
    <message>
      <source>sand</source>
      <translation>Sand</translation>
    </message>
    <message>
      <source>sandy ashlar</source>
      <translation>sandfarbener Quader</translation>
    </message>
    <message>
      <source>sandy fieldstone</source>
      <translation>sandfarbener Feldstein</translation>
    </message>
    <message>
      <source>sandy flagstones</source>
      <translation>sandfarbene Steinplatten</translation>
    </message>
    <message>
      <source>sandy plaster</source>
      <translation>sandfarbener Putz</translation>
    </message>
    <message>
      <source>sandy rock</source>
      <translation>sandfarbener Fels</translation>
    </message>
    <message>
      <source>scatter critters</source>
      <translation>Kreaturen verteilen</translation>
    </message>
    <message>
      <source>schedule</source>
      <translation>Zeitplan</translation>
    </message>
    <message>
      <source>scheduled trigger</source>
      <translation>Zeitplanauslöser</translation>
    </message>
    <message>
      <source>script</source>
      <translation>Skript</translation>
    </message>
    <message>
      <source>scrolls</source>
      <translation>Schriftrollen</translation>
    </message>
    <message>
      <source>search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <source>second and third</source>
      <translation>zweitem und drittem</translation>
    </message>
    <message>
      <source>secret door</source>
      <translation>Geheimtür</translation>
    </message>
    <message>
      <source>select at the vending machine at %1</source>
      <translation>am Automaten bei %1 auswählen</translation>
    </message>
    <message>
      <source>send a wave over seven tiles from %1</source>
      <translation>von %1 aus eine Welle über sieben Felder schicken</translation>
    </message>
    <message>
      <source>set</source>
      <translation>setzen</translation>
    </message>
    <message>
      <source>set %1</source>
      <translation>%1 setzen</translation>
    </message>
    <message>
      <source>set %1 to %2</source>
      <translation>%1 auf %2 setzen</translation>
    </message>
    <message>
      <source>set a critter's goal</source>
      <translation>Ziel einer Kreatur setzen</translation>
    </message>
    <message>
      <source>set an object's owner</source>
      <translation>Besitzer eines Objekts setzen</translation>
    </message>
    <message>
      <source>set an object's owner (second form)</source>
      <translation>Besitzer eines Objekts setzen (zweite Variante)</translation>
    </message>
    <message>
      <source>set an object's quality</source>
      <translation>Qualität eines Objekts setzen</translation>
    </message>
    <message>
      <source>set attitude</source>
      <translation>Haltung setzen</translation>
    </message>
    <message>
      <source>set off the %1</source>
      <translation>„%1“ auslösen</translation>
    </message>
    <message>
      <source>set quest flag</source>
      <translation>Quest-Flag setzen</translation>
    </message>
    <message>
      <source>set the floor at %1 by the dial's position</source>
      <translation>den Boden bei %1 nach der Stellung des Drehreglers setzen</translation>
    </message>
    <message>
      <source>set the owner field of %1</source>
      <translation>die Eigenschaft „Besitzer“ für %1 setzen</translation>
    </message>
    <message>
      <source>set the quality of %1</source>
      <translation>die Qualität für %1 setzen</translation>
    </message>
    <message>
      <source>set to</source>
      <translation>setzen auf</translation>
    </message>
    <message>
      <source>set variable</source>
      <translation>Variable setzen</translation>
    </message>
    <message>
      <source>set variable trap</source>
      <translation>Variablensetzfalle</translation>
    </message>
    <message numerus="yes">
      <source>sets off the eggs within %n tile(s)</source>
      <translation>
        <numerusform>löst es die Eier im Umkreis von %n Feld aus</numerusform>
        <numerusform>löst es die Eier im Umkreis von %n Feldern aus</numerusform>
      </translation>
    </message>
    <message>
      <source>shake</source>
      <translation>Beben</translation>
    </message>
    <message>
      <source>shake and bounce</source>
      <translation>beben und hochschleudern</translation>
    </message>
    <message>
      <source>shake the view</source>
      <translation>das Bild beben lassen</translation>
    </message>
    <message>
      <source>shake the view and bounce the player</source>
      <translation>das Bild beben lassen und den Spieler hochschleudern</translation>
    </message>
    <message>
      <source>shake the view with strength %1</source>
      <translation>die Ansicht mit Stärke %1 erschüttern</translation>
    </message>
    <message>
      <source>shape %1</source>
      <translation>Form %1</translation>
    </message>
    <message>
      <source>shape %1, frame %2: %3</source>
      <translation>Form %1, Einzelbild %2: %3</translation>
    </message>
    <message>
      <source>shape %1: %2</source>
      <translation>Form %1: %2</translation>
    </message>
    <message>
      <source>shelf</source>
      <translation>Regal</translation>
    </message>
    <message>
      <source>shepherd</source>
      <translation>Schäfer</translation>
    </message>
    <message>
      <source>shift %1 left by %2</source>
      <translation>%1 um %2 nach links schieben</translation>
    </message>
    <message>
      <source>shift left</source>
      <translation>nach links schieben</translation>
    </message>
    <message>
      <source>shoot one %1 %2 from %3</source>
      <translation>„%1“ von %3 nach %2 schießen</translation>
    </message>
    <message>
      <source>shoots %1</source>
      <translation>schießt nach %1</translation>
    </message>
    <message>
      <source>show message %1</source>
      <translation>Meldung %1 anzeigen</translation>
    </message>
    <message>
      <source>show the goods of the vending machine at %1</source>
      <translation>die Waren des Automaten bei %1 zeigen</translation>
    </message>
    <message>
      <source>show the view from %1</source>
      <translation>den Blick von %1 aus zeigen</translation>
    </message>
    <message>
      <source>show “%1”</source>
      <translation>„%1“ anzeigen</translation>
    </message>
    <message>
      <source>shrine</source>
      <translation>Schrein</translation>
    </message>
    <message>
      <source>silver key</source>
      <translation>Silberschlüssel</translation>
    </message>
    <message>
      <source>sink</source>
      <translation>Waschbecken</translation>
    </message>
    <message>
      <source>skill</source>
      <translation>Fertigkeit</translation>
    </message>
    <message>
      <source>skill trap</source>
      <translation>Fertigkeitsfalle</translation>
    </message>
    <message>
      <source>slate ashlar</source>
      <translation>blaugrauer Quader</translation>
    </message>
    <message>
      <source>slate brick</source>
      <translation>blaugrauer Ziegel</translation>
    </message>
    <message>
      <source>slate fieldstone</source>
      <translation>blaugrauer Feldstein</translation>
    </message>
    <message>
      <source>slate marble</source>
      <translation>blaugrauer Marmor</translation>
    </message>
    <message>
      <source>slate rock</source>
      <translation>blaugrauer Fels</translation>
    </message>
    <message>
      <source>slate tiles</source>
      <translation>blaugraue Fliesen</translation>
    </message>
    <message>
      <source>sleep</source>
      <translation>Schlaf</translation>
    </message>
    <message>
      <source>slope up to the east</source>
      <translation>Anstieg nach Osten</translation>
    </message>
    <message>
      <source>slope up to the north</source>
      <translation>Anstieg nach Norden</translation>
    </message>
    <message>
      <source>slope up to the south</source>
      <translation>Anstieg nach Süden</translation>
    </message>
    <message>
      <source>slope up to the west</source>
      <translation>Anstieg nach Westen</translation>
    </message>
    <message>
      <source>slot %1 is neither free nor in use</source>
      <translation>Platz %1 ist weder frei noch belegt</translation>
    </message>
    <message>
      <source>slot %1 is on line %2 already. Leave “slot” out for a new object</source>
      <translation>Platz %1 steht schon in Zeile %2. Lassen Sie „slot“ bei einem neuen Objekt weg</translation>
    </message>
    <message>
      <source>slot %1 is wrongly listed as free</source>
      <translation>Platz %1 ist fälschlich als frei geführt</translation>
    </message>
    <message>
      <source>slurping</source>
      <translation>Schlürfen</translation>
    </message>
    <message>
      <source>small boulder</source>
      <translation>kleiner Felsbrocken</translation>
    </message>
    <message>
      <source>small font</source>
      <translation>kleine Schrift</translation>
    </message>
    <message>
      <source>sneak</source>
      <translation>Schleichen</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>Schnee</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>massiv</translation>
    </message>
    <message>
      <source>solid wall picture</source>
      <translation>massives Wandbild</translation>
    </message>
    <message>
      <source>some of its pages are missing</source>
      <translation>einige der Seiten fehlen</translation>
    </message>
    <message>
      <source>something else sets it off</source>
      <translation>etwas anderes es auslöst</translation>
    </message>
    <message>
      <source>something is put on it</source>
      <translation>etwas darauf gelegt wird</translation>
    </message>
    <message>
      <source>something removed</source>
      <translation>etwas Entferntes</translation>
    </message>
    <message>
      <source>sound %1</source>
      <translation>Klang %1</translation>
    </message>
    <message>
      <source>sound egg</source>
      <translation>Klang-Ei</translation>
    </message>
    <message>
      <source>sound, from 100</source>
      <translation>Klang, ab 100</translation>
    </message>
    <message>
      <source>source</source>
      <translation>Quelltext</translation>
    </message>
    <message>
      <source>south</source>
      <translation>Süden</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>Südosten</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>Südwesten</translation>
    </message>
    <message>
      <source>spear rack</source>
      <translation>Speerständer</translation>
    </message>
    <message>
      <source>spear taken</source>
      <translation>Speer genommen</translation>
    </message>
    <message>
      <source>special case</source>
      <translation>Sonderfall</translation>
    </message>
    <message>
      <source>special effects trap</source>
      <translation>Effektfalle</translation>
    </message>
    <message>
      <source>spectre</source>
      <translation>Gespenst</translation>
    </message>
    <message>
      <source>spectre alerted</source>
      <translation>Gespenst alarmiert</translation>
    </message>
    <message>
      <source>spectre fades</source>
      <translation>Gespenst verblasst</translation>
    </message>
    <message>
      <source>speech %1</source>
      <translation>Sprachaufnahme %1</translation>
    </message>
    <message>
      <source>speech egg</source>
      <translation>Sprach-Ei</translation>
    </message>
    <message>
      <source>spell trap</source>
      <translation>Zauberfalle</translation>
    </message>
    <message>
      <source>spellbook</source>
      <translation>Zauberbuch</translation>
    </message>
    <message>
      <source>spoil potions</source>
      <translation>Tränke verderben</translation>
    </message>
    <message>
      <source>spoil the potions at %1</source>
      <translation>die Tränke bei %1 verderben</translation>
    </message>
    <message>
      <source>sports car</source>
      <translation>Sportwagen</translation>
    </message>
    <message>
      <source>sprite</source>
      <translation>Sprite</translation>
    </message>
    <message>
      <source>sprite %1</source>
      <translation>Sprite %1</translation>
    </message>
    <message>
      <source>stained glass</source>
      <translation>Buntglas</translation>
    </message>
    <message>
      <source>stairs down</source>
      <translation>Treppe abwärts</translation>
    </message>
    <message>
      <source>stairs up</source>
      <translation>Treppe aufwärts</translation>
    </message>
    <message>
      <source>stand</source>
      <translation>stehen</translation>
    </message>
    <message>
      <source>stand still</source>
      <translation>stillstehen</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>standing</source>
      <translation>stehend</translation>
    </message>
    <message>
      <source>start</source>
      <translation>Start</translation>
    </message>
    <message>
      <source>start over, for ever</source>
      <translation>endlos von vorn beginnen</translation>
    </message>
    <message>
      <source>status bar</source>
      <translation>Statusleiste</translation>
    </message>
    <message>
      <source>stay at home</source>
      <translation>zu Hause bleiben</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>Stahl</translation>
    </message>
    <message>
      <source>steel with a sign</source>
      <translation>Stahl mit Schild</translation>
    </message>
    <message>
      <source>step 1</source>
      <translation>Schritt 1</translation>
    </message>
    <message>
      <source>step 2</source>
      <translation>Schritt 2</translation>
    </message>
    <message>
      <source>step on trigger</source>
      <translation>Trittauslöser</translation>
    </message>
    <message>
      <source>step the choice one way</source>
      <translation>Wahl in die eine Richtung rücken</translation>
    </message>
    <message>
      <source>step the choice the other way</source>
      <translation>Wahl in die andere Richtung rücken</translation>
    </message>
    <message>
      <source>step the floor of %1 between entries %2 and %3</source>
      <translation>für %1 den Boden zwischen den Einträgen %2 und %3 weiterschalten</translation>
    </message>
    <message>
      <source>step the height of %1 between %2 and %3</source>
      <translation>für %1 die Höhe zwischen %2 und %3 weiterschalten</translation>
    </message>
    <message>
      <source>step the wall of %1 between entries %2 and %3</source>
      <translation>für %1 die Wand zwischen den Einträgen %2 und %3 weiterschalten</translation>
    </message>
    <message>
      <source>stone</source>
      <translation>Stein</translation>
    </message>
    <message>
      <source>stone door</source>
      <translation>Steintür</translation>
    </message>
    <message>
      <source>stove</source>
      <translation>Ofen</translation>
    </message>
    <message>
      <source>straw</source>
      <translation>Stroh</translation>
    </message>
    <message>
      <source>strength</source>
      <translation>Stärke</translation>
    </message>
    <message>
      <source>string block %1 does not fit in 64 KiB</source>
      <translation>Textblock %1 passt nicht in 64 KiB</translation>
    </message>
    <message>
      <source>studded door</source>
      <translation>Nietentür</translation>
    </message>
    <message>
      <source>studio's title</source>
      <translation>Titelbild des Studios</translation>
    </message>
    <message>
      <source>subtract</source>
      <translation>subtrahieren</translation>
    </message>
    <message>
      <source>subtract %2 from %1</source>
      <translation>%1 um %2 verringern</translation>
    </message>
    <message>
      <source>suit of armour</source>
      <translation>Ritterrüstung</translation>
    </message>
    <message>
      <source>swamp</source>
      <translation>Sumpf</translation>
    </message>
    <message>
      <source>swimming</source>
      <translation>Schwimmen</translation>
    </message>
    <message>
      <source>switch</source>
      <translation>Schalter</translation>
    </message>
    <message>
      <source>switch off</source>
      <translation>Schalter aus</translation>
    </message>
    <message>
      <source>switch on</source>
      <translation>Schalter an</translation>
    </message>
    <message>
      <source>switch on bits (or)</source>
      <translation>Bits einschalten (oder)</translation>
    </message>
    <message>
      <source>switch on the bits %2 of %1</source>
      <translation>die Bits %2 von %1 einschalten</translation>
    </message>
    <message>
      <source>sword</source>
      <translation>Schwert</translation>
    </message>
    <message>
      <source>syringe thrown</source>
      <translation>Spritze geworfen</translation>
    </message>
    <message>
      <source>table</source>
      <translation>Tisch</translation>
    </message>
    <message>
      <source>table with chairs</source>
      <translation>Tisch mit Stühlen</translation>
    </message>
    <message>
      <source>tables of 16 colours</source>
      <translation>Tabellen mit 16 Farben</translation>
    </message>
    <message>
      <source>take %1</source>
      <translation>%1 nehmen</translation>
    </message>
    <message>
      <source>take %1 experience</source>
      <translation>%1 Erfahrung abziehen</translation>
    </message>
    <message>
      <source>take the lock off %1</source>
      <translation>für %1 das Schloss entfernen</translation>
    </message>
    <message>
      <source>talk to the player</source>
      <translation>den Spieler ansprechen</translation>
    </message>
    <message>
      <source>talking door</source>
      <translation>sprechende Tür</translation>
    </message>
    <message>
      <source>tally counting</source>
      <translation>Auswertung zählt</translation>
    </message>
    <message>
      <source>tally done</source>
      <translation>Auswertung fertig</translation>
    </message>
    <message>
      <source>tally: hero 1</source>
      <translation>Auswertung: Held 1</translation>
    </message>
    <message>
      <source>tally: hero 2</source>
      <translation>Auswertung: Held 2</translation>
    </message>
    <message>
      <source>tally: victory</source>
      <translation>Auswertung: Sieg</translation>
    </message>
    <message>
      <source>tally: “%1”</source>
      <translation>Auswertung: „%1“</translation>
    </message>
    <message>
      <source>tapestry</source>
      <translation>Wandteppich</translation>
    </message>
    <message>
      <source>teleport</source>
      <translation>teleportieren</translation>
    </message>
    <message>
      <source>teleport egg</source>
      <translation>Teleport-Ei</translation>
    </message>
    <message>
      <source>teleport the player to %1</source>
      <translation>den Spieler nach %1 teleportieren</translation>
    </message>
    <message>
      <source>teleport the player to level %1 at %2</source>
      <translation>den Spieler nach %2 in Level %1 teleportieren</translation>
    </message>
    <message>
      <source>teleport trap</source>
      <translation>Teleportfalle</translation>
    </message>
    <message>
      <source>teleports the party to %1</source>
      <translation>teleportiert es die Gruppe nach %1</translation>
    </message>
    <message>
      <source>teleports the party to path egg %1</source>
      <translation>teleportiert es die Gruppe zum Pfad-Ei %1</translation>
    </message>
    <message>
      <source>tell trap</source>
      <translation>Meldefalle</translation>
    </message>
    <message>
      <source>test variables</source>
      <translation>Variablen prüfen</translation>
    </message>
    <message>
      <source>text %1</source>
      <translation>Text %1</translation>
    </message>
    <message>
      <source>text string trap</source>
      <translation>Textfalle</translation>
    </message>
    <message>
      <source>texture %1</source>
      <translation>Textur %1</translation>
    </message>
    <message>
      <source>texture mapping</source>
      <translation>Texturzuordnung</translation>
    </message>
    <message>
      <source>that of its kind</source>
      <translation>das ihrer Art</translation>
    </message>
    <message>
      <source>the %1</source>
      <translation>das Objekt %1</translation>
    </message>
    <message>
      <source>the %1 at %2</source>
      <translation>„%1“ bei %2</translation>
    </message>
    <message>
      <source>the Avatar comes near</source>
      <translation>der Avatar sich nähert</translation>
    </message>
    <message>
      <source>the Avatar goes away</source>
      <translation>der Avatar sich entfernt</translation>
    </message>
    <message>
      <source>the Avatar stands outside the world</source>
      <translation>der Avatar steht außerhalb der Welt</translation>
    </message>
    <message>
      <source>the Avatar steps on it</source>
      <translation>der Avatar darauf tritt</translation>
    </message>
    <message>
      <source>the PNG picture is damaged</source>
      <translation>das PNG-Bild ist beschädigt</translation>
    </message>
    <message>
      <source>the animation list of level %1 cannot be read: %2</source>
      <translation>die Animationsliste von Level %1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
      <source>the castle dries up</source>
      <translation>die Burg trocknet aus</translation>
    </message>
    <message>
      <source>the castle folk move</source>
      <translation>die Burgbewohner ziehen um</translation>
    </message>
    <message>
      <source>the ceiling</source>
      <translation>die Decke</translation>
    </message>
    <message>
      <source>the column “%1” needs a whole number up to 65535, not “%2”</source>
      <translation>die Spalte „%1“ braucht eine ganze Zahl bis 65535, nicht „%2“</translation>
    </message>
    <message>
      <source>the copy</source>
      <translation>die Kopie</translation>
    </message>
    <message>
      <source>the data is not Base64</source>
      <translation>die Daten sind kein Base64</translation>
    </message>
    <message>
      <source>the dictionary in VGADICT is damaged</source>
      <translation>das Wörterbuch in VGADICT ist beschädigt</translation>
    </message>
    <message>
      <source>the dome</source>
      <translation>die Kuppel</translation>
    </message>
    <message>
      <source>the door at %1</source>
      <translation>die Tür bei %1</translation>
    </message>
    <message>
      <source>the editor cannot write to its own folder, which a safe save needs</source>
      <translation>der Editor kann nicht in seinen eigenen Ordner schreiben, was zum sicheren Speichern nötig ist</translation>
    </message>
    <message>
      <source>the end</source>
      <translation>das Ende</translation>
    </message>
    <message>
      <source>the entry has no msgstr</source>
      <translation>der Eintrag hat kein msgstr</translation>
    </message>
    <message>
      <source>the entry needs its block and index as msgctxt, such as "3/17"</source>
      <translation>der Eintrag braucht Block und Index als msgctxt, etwa "3/17"</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>die Datei ist leer</translation>
    </message>
    <message>
      <source>the file is missing</source>
      <translation>die Datei fehlt</translation>
    </message>
    <message>
      <source>the file would grow to %1 bytes, and the game loads at most %2</source>
      <translation>die Datei würde auf %1 Bytes wachsen, und das Spiel lädt höchstens %2</translation>
    </message>
    <message>
      <source>the files differ</source>
      <translation>die Dateien unterscheiden sich</translation>
    </message>
    <message>
      <source>the film is too large for its format</source>
      <translation>der Film ist zu groß für sein Format</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>dem ersten</translation>
    </message>
    <message>
      <source>the folder cannot be created</source>
      <translation>der Ordner lässt sich nicht anlegen</translation>
    </message>
    <message>
      <source>the game cannot draw a sprite's leftmost column. Leave it transparent</source>
      <translation>das Spiel kann die Spalte ganz links in einem Sprite nicht zeichnen. Lassen Sie sie transparent</translation>
    </message>
    <message>
      <source>the game cannot store the character "%1"</source>
      <translation>das Spiel kann das Zeichen „%1“ nicht speichern</translation>
    </message>
    <message>
      <source>the game has no such variable</source>
      <translation>das Spiel hat keine solche Variable</translation>
    </message>
    <message>
      <source>the game keeps string block %1 for itself</source>
      <translation>das Spiel behält sich Textblock %1 selbst vor</translation>
    </message>
    <message>
      <source>the game loads at most %1 entries</source>
      <translation>das Spiel lädt höchstens %1 Einträge</translation>
    </message>
    <message>
      <source>the game takes up to 72 tiles of 64 bytes</source>
      <translation>das Spiel nimmt bis zu 72 Kacheln zu je 64 Bytes</translation>
    </message>
    <message>
      <source>the game's code for calling out the guards</source>
      <translation>der Spielcode für das Rufen der Wachen</translation>
    </message>
    <message>
      <source>the game's code for the bullfrog puzzle</source>
      <translation>der Spielcode für das Ochsenfrosch-Rätsel</translation>
    </message>
    <message>
      <source>the game's code for the castle folk's daily round</source>
      <translation>der Spielcode für den Tagesablauf der Burgbewohner</translation>
    </message>
    <message>
      <source>the game's code for the castle jail</source>
      <translation>der Spielcode für den Burgkerker</translation>
    </message>
    <message>
      <source>the game's story code</source>
      <translation>der Spielcode für die Handlung</translation>
    </message>
    <message>
      <source>the ground of this game is told by its tables, not tile by tile</source>
      <translation>das Gelände dieses Spiels wird durch Tabellen beschrieben, nicht Feld für Feld</translation>
    </message>
    <message>
      <source>the id of one of the level's recipes</source>
      <translation>die ID eines Rezepts des Levels</translation>
    </message>
    <message>
      <source>the image or zip file is damaged (%1)</source>
      <translation>das Abbild oder die Zip-Datei ist beschädigt (%1)</translation>
    </message>
    <message>
      <source>the inventory</source>
      <translation>das Inventar</translation>
    </message>
    <message>
      <source>the kept files are from %1, not from %2</source>
      <translation>die aufbewahrten Dateien stammen aus %1, nicht aus %2</translation>
    </message>
    <message>
      <source>the list of active objects is wrong about slot %1</source>
      <translation>die Liste der aktiven Objekte irrt bei Platz %1</translation>
    </message>
    <message>
      <source>the list of animations is wrong about slot %1</source>
      <translation>die Liste der Animationen irrt bei Platz %1</translation>
    </message>
    <message>
      <source>the list of timers is wrong about slot %1</source>
      <translation>die Liste der Zeitgeber irrt bei Platz %1</translation>
    </message>
    <message>
      <source>the makers, part %1</source>
      <translation>die Macher, Teil %1</translation>
    </message>
    <message>
      <source>the map note “%1” is too long</source>
      <translation>die Kartennotiz „%1“ ist zu lang</translation>
    </message>
    <message>
      <source>the missing door at %1</source>
      <translation>die fehlende Tür bei %1</translation>
    </message>
    <message>
      <source>the name of a texture property</source>
      <translation>der Name einer Textureigenschaft</translation>
    </message>
    <message>
      <source>the number of pictures is fixed in the game's program</source>
      <translation>die Zahl der Bilder ist im Programm des Spiels festgelegt</translation>
    </message>
    <message>
      <source>the origin is too far from the picture</source>
      <translation>der Ursprung liegt zu weit vom Bild entfernt</translation>
    </message>
    <message>
      <source>the output must lie outside the input, %1</source>
      <translation>die Ausgabe muss außerhalb der Eingabe %1 liegen</translation>
    </message>
    <message>
      <source>the page would have %1 bytes, and the game loads at most %2</source>
      <translation>die Seite hätte %1 Bytes, und das Spiel lädt höchstens %2</translation>
    </message>
    <message>
      <source>the party comes near</source>
      <translation>die Gruppe sich nähert</translation>
    </message>
    <message>
      <source>the party steps on it</source>
      <translation>die Gruppe darauf tritt</translation>
    </message>
    <message>
      <source>the picture cannot be written as PNG</source>
      <translation>das Bild lässt sich nicht als PNG schreiben</translation>
    </message>
    <message>
      <source>the player</source>
      <translation>Spieler</translation>
    </message>
    <message>
      <source>the player cannot fire this trigger, but suppose that it fires at %1</source>
      <translation>der Spieler kann diesen Auslöser nicht betätigen, aber angenommen, er löst bei %1 aus</translation>
    </message>
    <message>
      <source>the player looks at %1</source>
      <translation>der Spieler betrachtet %1</translation>
    </message>
    <message>
      <source>the player picks up %1</source>
      <translation>der Spieler hebt %1 auf</translation>
    </message>
    <message>
      <source>the player unlocks %1</source>
      <translation>der Spieler schließt %1 auf</translation>
    </message>
    <message>
      <source>the player uses %1</source>
      <translation>der Spieler benutzt %1</translation>
    </message>
    <message>
      <source>the portcullis at %1</source>
      <translation>das Fallgitter bei %1</translation>
    </message>
    <message>
      <source>the project</source>
      <translation>das Projekt</translation>
    </message>
    <message>
      <source>the row has more cells than there are columns. Put a text with “%1” in quotes</source>
      <translation>die Zeile hat mehr Zellen, als es Spalten gibt. Setzen Sie einen Text mit „%1“ in Anführungszeichen</translation>
    </message>
    <message>
      <source>the row has too many cells: the limit is %1</source>
      <translation>die Zeile hat zu viele Zellen: Die Grenze liegt bei %1</translation>
    </message>
    <message>
      <source>the savegame</source>
      <translation>Spielstand</translation>
    </message>
    <message>
      <source>the savegames of this game cannot be edited</source>
      <translation>die Spielstände dieses Spiels lassen sich nicht bearbeiten</translation>
    </message>
    <message>
      <source>the script was stopped at its limit of %1 MB of memory, and nothing has changed</source>
      <translation>das Skript wurde an seiner Grenze von %1 MB Speicher angehalten, und nichts hat sich geändert</translation>
    </message>
    <message>
      <source>the search finds nothing</source>
      <translation>die Suche ergibt nichts</translation>
    </message>
    <message>
      <source>the second</source>
      <translation>dem zweiten</translation>
    </message>
    <message>
      <source>the sheet “%1”</source>
      <translation>die Tabelle „%1“</translation>
    </message>
    <message>
      <source>the sound is empty</source>
      <translation>der Klang ist leer</translation>
    </message>
    <message>
      <source>the sound is too long for a VOC file</source>
      <translation>der Klang ist zu lang für eine VOC-Datei</translation>
    </message>
    <message>
      <source>the sound lasts %1 seconds, and the game plays at most %2</source>
      <translation>der Klang dauert %1 Sekunden, und das Spiel spielt höchstens %2</translation>
    </message>
    <message>
      <source>the sprite needs %1 bytes, and the game loads at most %2. Give it fewer visible pixels, or fewer gaps</source>
      <translation>das Sprite braucht %1 Bytes, und das Spiel lädt höchstens %2. Geben Sie ihm weniger sichtbare Pixel oder weniger Lücken</translation>
    </message>
    <message>
      <source>the strings use more than %1 different characters</source>
      <translation>die Texte verwenden mehr als %1 verschiedene Zeichen</translation>
    </message>
    <message>
      <source>the text must end with its closing quote. Write a quote within it as \"</source>
      <translation>der Text muss mit seinem schließenden Anführungszeichen enden. Schreiben Sie ein Anführungszeichen darin als \"</translation>
    </message>
    <message>
      <source>the text “%1”</source>
      <translation>der Text „%1“</translation>
    </message>
    <message>
      <source>the texture mapping of level %1 cannot be read: %2</source>
      <translation>die Texturzuordnung von Level %1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
      <source>the third</source>
      <translation>dem dritten</translation>
    </message>
    <message>
      <source>the trigger fires at %1</source>
      <translation>der Auslöser löst bei %1 aus</translation>
    </message>
    <message>
      <source>the trigger has no trap</source>
      <translation>der Auslöser hat keine Falle</translation>
    </message>
    <message>
      <source>the vertical bar “|”</source>
      <translation>den senkrechten Strich „|“</translation>
    </message>
    <message>
      <source>the whole level</source>
      <translation>das ganze Level</translation>
    </message>
    <message>
      <source>their sum</source>
      <translation>ihre Summe</translation>
    </message>
    <message>
      <source>theme %1, for %2</source>
      <translation>Thema %1, für %2</translation>
    </message>
    <message>
      <source>there are two columns named “%1”</source>
      <translation>es gibt zwei Spalten namens „%1“</translation>
    </message>
    <message>
      <source>there is no such file</source>
      <translation>diese Datei gibt es nicht</translation>
    </message>
    <message>
      <source>there is no such file or folder</source>
      <translation>diese Datei oder diesen Ordner gibt es nicht</translation>
    </message>
    <message>
      <source>there is no such file, and Exult needs it to start a game</source>
      <translation>diese Datei gibt es nicht, und Exult braucht sie, um ein Spiel zu starten</translation>
    </message>
    <message>
      <source>there is no such file, and the game needs it</source>
      <translation>diese Datei gibt es nicht, und das Spiel braucht sie</translation>
    </message>
    <message>
      <source>there is no such file, so the ground cannot be shown</source>
      <translation>diese Datei gibt es nicht, daher lässt sich das Gelände nicht anzeigen</translation>
    </message>
    <message>
      <source>there is no “%1” here. There are: %2</source>
      <translation>„%1“ gibt es hier nicht. Es gibt: %2</translation>
    </message>
    <message>
      <source>there it is at %1</source>
      <translation>dort liegt es bei %1</translation>
    </message>
    <message>
      <source>thin ice</source>
      <translation>dünnes Eis</translation>
    </message>
    <message>
      <source>this belongs to the story, and is not simulated</source>
      <translation>das gehört zur Handlung und wird nicht simuliert</translation>
    </message>
    <message>
      <source>this is not JSON: %1</source>
      <translation>das ist kein JSON: %1</translation>
    </message>
    <message>
      <source>this level</source>
      <translation>dieses Level</translation>
    </message>
    <message>
      <source>this must be %1</source>
      <translation>das muss %1 sein</translation>
    </message>
    <message>
      <source>this must be %1, not %2</source>
      <translation>das muss %1 sein, nicht %2</translation>
    </message>
    <message>
      <source>this must be an offset within the file and then bytes, all in hexadecimal</source>
      <translation>hier müssen ein Offset in der Datei und dann Bytes stehen, alles hexadezimal</translation>
    </message>
    <message>
      <source>this needs a new or empty folder</source>
      <translation>dafür ist ein neuer oder leerer Ordner nötig</translation>
    </message>
    <message>
      <source>those tiles</source>
      <translation>diese Felder</translation>
    </message>
    <message>
      <source>three bits of each</source>
      <translation>je drei Bits</translation>
    </message>
    <message>
      <source>throw whoever set this off upwards at speed %1</source>
      <translation>den Verursacher mit Tempo %1 hochschleudern</translation>
    </message>
    <message>
      <source>thrown lift switch</source>
      <translation>umgelegter Aufzugschalter</translation>
    </message>
    <message>
      <source>tile %1</source>
      <translation>Feld %1</translation>
    </message>
    <message>
      <source>tile %1 is on line %2 already</source>
      <translation>Feld %1 steht schon in Zeile %2</translation>
    </message>
    <message>
      <source>tiles %1 to %2</source>
      <translation>die Felder %1 bis %2</translation>
    </message>
    <message>
      <source>tiles and objects</source>
      <translation>Felder und Objekte</translation>
    </message>
    <message>
      <source>tiles of 8 × 8 pixels</source>
      <translation>Kacheln mit 8 × 8 Pixeln</translation>
    </message>
    <message>
      <source>timer</source>
      <translation>Zeitgeber</translation>
    </message>
    <message>
      <source>timer trigger</source>
      <translation>Zeitauslöser</translation>
    </message>
    <message>
      <source>tinker</source>
      <translation>Tüftler</translation>
    </message>
    <message>
      <source>title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <source>title of the demo</source>
      <translation>Titelbild der Demo</translation>
    </message>
    <message>
      <source>title screen</source>
      <translation>Titelbild</translation>
    </message>
    <message>
      <source>title screen, part %1</source>
      <translation>Titelbild, Teil %1</translation>
    </message>
    <message>
      <source>to</source>
      <translation>auf</translation>
    </message>
    <message>
      <source>to level %1</source>
      <translation>zu Level %1</translation>
    </message>
    <message>
      <source>toggle</source>
      <translation>umschalten</translation>
    </message>
    <message>
      <source>toggle %1</source>
      <translation>%1 umschalten</translation>
    </message>
    <message>
      <source>toggle force fields</source>
      <translation>Kraftfelder umschalten</translation>
    </message>
    <message>
      <source>toggle pillars</source>
      <translation>Säulen umschalten</translation>
    </message>
    <message>
      <source>toggle the force fields at %1</source>
      <translation>die Kraftfelder bei %1 umschalten</translation>
    </message>
    <message>
      <source>toggle the grid of pillars at %1</source>
      <translation>das Säulenraster bei %1 umschalten</translation>
    </message>
    <message>
      <source>torso</source>
      <translation>Rumpf</translation>
    </message>
    <message>
      <source>track</source>
      <translation>Spurenlesen</translation>
    </message>
    <message>
      <source>track %1</source>
      <translation>Musikstück %1</translation>
    </message>
    <message>
      <source>translucency</source>
      <translation>Transluzenz</translation>
    </message>
    <message>
      <source>traps</source>
      <translation>Fallen</translation>
    </message>
    <message>
      <source>travel by the blackrock gem</source>
      <translation>mit dem Schwarzfels-Edelstein reisen</translation>
    </message>
    <message>
      <source>travel by the gem</source>
      <translation>mit dem Edelstein reisen</translation>
    </message>
    <message>
      <source>treasure chest</source>
      <translation>Schatztruhe</translation>
    </message>
    <message>
      <source>tree</source>
      <translation>Baum</translation>
    </message>
    <message>
      <source>trespass</source>
      <translation>unbefugtes Betreten</translation>
    </message>
    <message>
      <source>truck</source>
      <translation>Lastwagen</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true oder false</translation>
    </message>
    <message>
      <source>turn critters</source>
      <translation>Kreaturen drehen</translation>
    </message>
    <message>
      <source>turn the blackrock gem</source>
      <translation>den Schwarzfels-Edelstein drehen</translation>
    </message>
    <message>
      <source>turn the bottles at %1 into coins</source>
      <translation>die Flaschen bei %1 in Münzen verwandeln</translation>
    </message>
    <message>
      <source>turn the gem</source>
      <translation>Edelstein drehen</translation>
    </message>
    <message>
      <source>turns to rock</source>
      <translation>wird zu Fels</translation>
    </message>
    <message>
      <source>unarmed</source>
      <translation>Waffenlos</translation>
    </message>
    <message>
      <source>unknown (%1)</source>
      <translation>unbekannt (%1)</translation>
    </message>
    <message>
      <source>unknown code %1</source>
      <translation>unbekannter Code %1</translation>
    </message>
    <message>
      <source>unknown item 0x%1</source>
      <translation>unbekannter Gegenstand 0x%1</translation>
    </message>
    <message>
      <source>unknown object %1</source>
      <translation>unbekanntes Objekt %1</translation>
    </message>
    <message>
      <source>unlock</source>
      <translation>Aufschließen</translation>
    </message>
    <message>
      <source>unlock trigger</source>
      <translation>Aufschließauslöser</translation>
    </message>
    <message>
      <source>unlocked</source>
      <translation>unverschlossen</translation>
    </message>
    <message>
      <source>unreadable</source>
      <translation>unlesbar</translation>
    </message>
    <message>
      <source>unusable</source>
      <translation>nicht benutzbar</translation>
    </message>
    <message>
      <source>unused</source>
      <translation>unbenutzt</translation>
    </message>
    <message>
      <source>unused class %1</source>
      <translation>unbenutzte Klasse %1</translation>
    </message>
    <message>
      <source>unused effect</source>
      <translation>unbenutzter Effekt</translation>
    </message>
    <message>
      <source>upset</source>
      <translation>verärgert</translation>
    </message>
    <message>
      <source>use</source>
      <translation>Benutzen</translation>
    </message>
    <message>
      <source>use trigger</source>
      <translation>Benutzungsauslöser</translation>
    </message>
    <message>
      <source>usecode egg</source>
      <translation>Usecode-Ei</translation>
    </message>
    <message numerus="yes">
      <source>used by %n trap(s)</source>
      <translation>
        <numerusform>von %n Falle verwendet</numerusform>
        <numerusform>von %n Fallen verwendet</numerusform>
      </translation>
    </message>
    <message>
      <source>utensil rack</source>
      <translation>Küchengeräte</translation>
    </message>
    <message>
      <source>values in braces</source>
      <translation>eine Angabe von Werten in geschweiften Klammern</translation>
    </message>
    <message>
      <source>variable %1</source>
      <translation>Variable %1</translation>
    </message>
    <message>
      <source>vase</source>
      <translation>Vase</translation>
    </message>
    <message>
      <source>vending machine: select</source>
      <translation>Automat: auswählen</translation>
    </message>
    <message>
      <source>vending machine: sell</source>
      <translation>Automat: verkaufen</translation>
    </message>
    <message>
      <source>vending machine: show</source>
      <translation>Automat: zeigen</translation>
    </message>
    <message>
      <source>victory</source>
      <translation>Sieg</translation>
    </message>
    <message>
      <source>victory cry</source>
      <translation>Siegesschrei</translation>
    </message>
    <message>
      <source>view outside</source>
      <translation>Blick ins Freie</translation>
    </message>
    <message>
      <source>vine-grown brown rock</source>
      <translation>berankter brauner Fels</translation>
    </message>
    <message>
      <source>vine-grown grey ashlar</source>
      <translation>berankter grauer Quader</translation>
    </message>
    <message>
      <source>vine-grown grey fieldstone</source>
      <translation>berankter grauer Feldstein</translation>
    </message>
    <message>
      <source>vine-grown pale brick</source>
      <translation>berankter heller Ziegel</translation>
    </message>
    <message>
      <source>vine-grown sandy fieldstone</source>
      <translation>berankter sandfarbener Feldstein</translation>
    </message>
    <message>
      <source>vine-grown slate fieldstone</source>
      <translation>berankter blaugrauer Feldstein</translation>
    </message>
    <message>
      <source>vine-grown slate rock</source>
      <translation>berankter blaugrauer Fels</translation>
    </message>
    <message>
      <source>vines</source>
      <translation>Ranken</translation>
    </message>
    <message>
      <source>virtue stone</source>
      <translation>Tugendstein</translation>
    </message>
    <message>
      <source>void</source>
      <translation>Leere</translation>
    </message>
    <message>
      <source>waiting face %1</source>
      <translation>wartendes Gesicht %1</translation>
    </message>
    <message>
      <source>walking</source>
      <translation>gehend</translation>
    </message>
    <message>
      <source>wall %1</source>
      <translation>Wand %1</translation>
    </message>
    <message>
      <source>wall decal</source>
      <translation>Wanddekor</translation>
    </message>
    <message>
      <source>wall panel</source>
      <translation>Wandtafel</translation>
    </message>
    <message>
      <source>wall picture</source>
      <translation>Wandbild</translation>
    </message>
    <message>
      <source>wall texture</source>
      <translation>Wandtextur</translation>
    </message>
    <message>
      <source>wall texture %1</source>
      <translation>Wandtextur %1</translation>
    </message>
    <message>
      <source>wall “%1”</source>
      <translation>Wand „%1“</translation>
    </message>
    <message>
      <source>walnut planks</source>
      <translation>Nussbaumbretter</translation>
    </message>
    <message>
      <source>wander</source>
      <translation>umherwandern</translation>
    </message>
    <message>
      <source>ward trap</source>
      <translation>Bannfalle</translation>
    </message>
    <message>
      <source>water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <source>waterfall</source>
      <translation>Wasserfall</translation>
    </message>
    <message>
      <source>wave</source>
      <translation>Welle</translation>
    </message>
    <message>
      <source>weather egg</source>
      <translation>Wetter-Ei</translation>
    </message>
    <message>
      <source>weathered door</source>
      <translation>verwitterte Tür</translation>
    </message>
    <message>
      <source>west</source>
      <translation>Westen</translation>
    </message>
    <message>
      <source>what copy() returned</source>
      <translation>ein Ergebnis von copy()</translation>
    </message>
    <message>
      <source>what was written reads back differently. The disk may be failing</source>
      <translation>das Geschriebene weicht beim Zurücklesen ab. Der Datenträger ist vielleicht defekt</translation>
    </message>
    <message>
      <source>when a schedule names %1</source>
      <translation>wenn ein Zeitplan %1 nennt</translation>
    </message>
    <message>
      <source>when closed</source>
      <translation>wenn geschlossen</translation>
    </message>
    <message>
      <source>when looked at</source>
      <translation>wenn betrachtet</translation>
    </message>
    <message>
      <source>when opened</source>
      <translation>wenn geöffnet</translation>
    </message>
    <message>
      <source>when picked up</source>
      <translation>wenn aufgehoben</translation>
    </message>
    <message>
      <source>when searched at difficulty %1</source>
      <translation>wenn bei Schwierigkeit %1 durchsucht</translation>
    </message>
    <message>
      <source>when something enters %1</source>
      <translation>wenn etwas %1 betritt</translation>
    </message>
    <message>
      <source>when something leaves %1</source>
      <translation>wenn etwas %1 verlässt</translation>
    </message>
    <message>
      <source>when something reaches %1</source>
      <translation>wenn etwas %1 erreicht</translation>
    </message>
    <message>
      <source>when the chain gets here</source>
      <translation>wenn die Kette hier ankommt</translation>
    </message>
    <message>
      <source>when the player reaches %1</source>
      <translation>wenn der Spieler %1 erreicht</translation>
    </message>
    <message>
      <source>when unlocked</source>
      <translation>wenn aufgeschlossen</translation>
    </message>
    <message>
      <source>when used</source>
      <translation>wenn benutzt</translation>
    </message>
    <message>
      <source>when weight comes onto %1</source>
      <translation>wenn %1 belastet wird</translation>
    </message>
    <message>
      <source>when weight leaves %1</source>
      <translation>wenn %1 entlastet wird</translation>
    </message>
    <message>
      <source>white glow</source>
      <translation>weißes Leuchten</translation>
    </message>
    <message>
      <source>white marble</source>
      <translation>weißer Marmor</translation>
    </message>
    <message>
      <source>white panel</source>
      <translation>weiße Täfelung</translation>
    </message>
    <message>
      <source>white plaster</source>
      <translation>weißer Putz</translation>
    </message>
    <message>
      <source>window</source>
      <translation>Fenster</translation>
    </message>
    <message>
      <source>window in brown rock</source>
      <translation>Fenster in braunem Fels</translation>
    </message>
    <message>
      <source>window in green brick</source>
      <translation>Fenster in grünem Ziegel</translation>
    </message>
    <message>
      <source>window in grey ashlar</source>
      <translation>Fenster in grauem Quader</translation>
    </message>
    <message>
      <source>window in slate brick</source>
      <translation>Fenster in blaugrauem Ziegel</translation>
    </message>
    <message>
      <source>window or shaft</source>
      <translation>Fenster oder Schacht</translation>
    </message>
    <message>
      <source>wipe the automap</source>
      <translation>Automap löschen</translation>
    </message>
    <message>
      <source>wipe the automap from %1</source>
      <translation>die Automap ab %1 löschen</translation>
    </message>
    <message>
      <source>with these first four pixels the game would not take the shape for flat tiles</source>
      <translation>mit diesen ersten vier Pixeln würde das Spiel die Form nicht als flache Felder erkennen</translation>
    </message>
    <message>
      <source>wood</source>
      <translation>Holz</translation>
    </message>
    <message>
      <source>wood panel</source>
      <translation>Holztäfelung</translation>
    </message>
    <message>
      <source>wood with a cross</source>
      <translation>Holz mit Kreuz</translation>
    </message>
    <message>
      <source>wood with a portrait</source>
      <translation>Holz mit Porträt</translation>
    </message>
    <message>
      <source>wood with an eagle</source>
      <translation>Holz mit Adler</translation>
    </message>
    <message>
      <source>work Bliy Skup's chamber</source>
      <translation>Bliy Skups Kammer betätigen</translation>
    </message>
    <message>
      <source>work a switch</source>
      <translation>Schalter betätigen</translation>
    </message>
    <message>
      <source>work the bullfrog puzzle</source>
      <translation>das Ochsenfrosch-Rätsel betätigen</translation>
    </message>
    <message>
      <source>work the colour pyramid at %1</source>
      <translation>die Farbpyramide bei %1 betätigen</translation>
    </message>
    <message>
      <source>work the fraznium force field at %1</source>
      <translation>das Fraznium-Kraftfeld bei %1 betätigen</translation>
    </message>
    <message>
      <source>work the switch at %1</source>
      <translation>den Schalter bei %1 betätigen</translation>
    </message>
    <message>
      <source>worms|slugs|bats|rats|spiders|goblins|skeletons|daemons|mongbats|dragonflies|trilkhai|lurkers|brain creatures|headlesses|trolls|yeti|white worms|snow cats|ice golems|elementals|golems|ghosts|liches|spectres|reapers|oozes|gazers|humans</source>
      <translation>Würmer|Schnecken|Fledermäuse|Ratten|Spinnen|Goblins|Skelette|Dämonen|Mongbats|Libellen|Trilkhai|Lauerer|Hirnwesen|Kopflose|Trolle|Yetis|weiße Würmer|Schneekatzen|Eisgolems|Elementare|Golems|Geister|Liche|Gespenster|Reaper|Schleime|Gazer|Menschen</translation>
    </message>
    <message>
      <source>writing</source>
      <translation>Inschrift</translation>
    </message>
    <message>
      <source>xor</source>
      <translation>xor</translation>
    </message>
    <message>
      <source>yellow glow</source>
      <translation>gelbes Leuchten</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{ x, y, width, height }</source>
      <translation>{ x, y, width, height }</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>„%1“</translation>
    </message>
    <message numerus="yes">
      <source>“%1” can have %n character(s) at most.</source>
      <translation>
        <numerusform>„%1“ darf höchstens %n Zeichen haben.</numerusform>
        <numerusform>„%1“ darf höchstens %n Zeichen haben.</numerusform>
      </translation>
    </message>
    <message>
      <source>“%1” cannot hold “%2” (U+%3), which the game's fonts lack.</source>
      <translation>„%1“ kann das Zeichen „%2“ (U+%3) nicht enthalten, das in den Schriften des Spiels fehlt.</translation>
    </message>
    <message>
      <source>“%1” cannot take this kind of value.</source>
      <translation>„%1“ kann einen solchen Wert nicht annehmen.</translation>
    </message>
    <message>
      <source>“%1” does not make its problem go away.</source>
      <translation>„%1“ beseitigt das Problem nicht.</translation>
    </message>
    <message>
      <source>“%1” does not name a row of this table</source>
      <translation>„%1“ bezeichnet keine Zeile dieser Tabelle</translation>
    </message>
    <message>
      <source>“%1” has no choice “%2”.</source>
      <translation>Für „%1“ steht „%2“ nicht zur Wahl.</translation>
    </message>
    <message>
      <source>“%1” holds the %2 already.</source>
      <translation>„%1“ ist schon mit „%2“ belegt.</translation>
    </message>
    <message>
      <source>“%1” is a mod for another game (%2), not for %3.</source>
      <translation>„%1“ ist ein Mod für ein anderes Spiel (%2), nicht für %3.</translation>
    </message>
    <message>
      <source>“%1” is given twice</source>
      <translation>„%1“ ist doppelt angegeben</translation>
    </message>
    <message>
      <source>“%1” is kept by the editor and cannot be set.</source>
      <translation>„%1“ wird vom Editor verwaltet und lässt sich nicht setzen.</translation>
    </message>
    <message>
      <source>“%1” is missing</source>
      <translation>„%1“ fehlt</translation>
    </message>
    <message>
      <source>“%1” is missing at the end of this line.</source>
      <translation>Am Ende dieser Zeile fehlt „%1“.</translation>
    </message>
    <message>
      <source>“%1” is not a tile. Type it as x,y.</source>
      <translation>„%1“ ist kein Feld. Geben Sie es als x,y ein.</translation>
    </message>
    <message>
      <source>“%1” is not a tile. Write its shape and frame, such as 12:3.</source>
      <translation>„%1“ ist kein Feld. Geben Sie Form und Einzelbild an, etwa 12:3.</translation>
    </message>
    <message>
      <source>“%1” is not a whole number.</source>
      <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
      <source>“%1” is not one of the choices for “%2”.</source>
      <translation>„%1“ steht für „%2“ nicht zur Wahl.</translation>
    </message>
    <message>
      <source>“%1” is not the name of a DOS program.</source>
      <translation>„%1“ ist nicht der Name eines DOS-Programms.</translation>
    </message>
    <message>
      <source>“%1” is not the name of a file within the project</source>
      <translation>„%1“ ist nicht der Name einer Datei im Projekt</translation>
    </message>
    <message>
      <source>“%1” must be %2</source>
      <translation>„%1“ muss %2 sein</translation>
    </message>
    <message>
      <source>“%1” must be %2, not %3</source>
      <translation>„%1“ muss %2 sein, nicht %3</translation>
    </message>
    <message numerus="yes">
      <source>“%1” must be %n byte(s) in hexadecimal</source>
      <translation>
        <numerusform>„%1“ muss aus %n Byte in Hexadezimalschreibweise bestehen</numerusform>
        <numerusform>„%1“ muss aus %n Bytes in Hexadezimalschreibweise bestehen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>“%1” must be %n byte(s), as two hexadecimal digits each.</source>
      <translation>
        <numerusform>„%1“ muss aus %n Byte mit zwei Hexadezimalziffern bestehen.</numerusform>
        <numerusform>„%1“ muss aus %n Bytes mit je zwei Hexadezimalziffern bestehen.</numerusform>
      </translation>
    </message>
    <message>
      <source>“%1” must be a whole number from %2 to %3</source>
      <translation>„%1“ muss eine ganze Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
      <source>“%1” must be eight hexadecimal digits</source>
      <translation>„%1“ muss aus acht Hexadezimalziffern bestehen</translation>
    </message>
    <message>
      <source>“%1” must be from %2 to %3, not %4.</source>
      <translation>„%1“ muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
      <source>“%1” of %2 cannot be %3. It would become %4.</source>
      <translation>„%1“ kann für %2 nicht %3 sein. Daraus würde %4.</translation>
    </message>
    <message>
      <source>“%1” of %2 cannot be set.</source>
      <translation>„%1“ lässt sich für %2 nicht setzen.</translation>
    </message>
    <message>
      <source>“%1” was refused: %2</source>
      <translation>„%1“ wurde abgelehnt: %2</translation>
    </message>
    <message>
      <source>“%1”: %2</source>
      <translation>„%1“: %2</translation>
    </message>
    <message>
      <source>“function” or “global”</source>
      <translation>„function“ oder „global“</translation>
    </message>
    <message>
      <source>“link” is a quantity or a property, and counts only with “isQuantity”.</source>
      <translation>„link“ ist eine Menge oder eine Eigenschaft und gilt nur mit „isQuantity“.</translation>
    </message>
    <message>
      <source>“none” clears the rule.</source>
      <translation>„ohne“ leert die Regel.</translation>
    </message>
    <message>
      <source>“wallTexture” or “floorTexture”</source>
      <translation>„wallTexture“ oder „floorTexture“</translation>
    </message>
  </context>
</TS>
