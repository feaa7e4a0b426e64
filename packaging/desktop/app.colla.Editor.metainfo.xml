<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.colla.Editor</id>
  <name>Colla</name>
  <summary>Align scores with performances</summary>
  <summary xml:lang="de">Partituren mit Aufführungen abgleichen</summary>
  <summary xml:lang="fr">Aligner des partitions et des interprétations</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Colla links every note of a score to the note that was played, in a MIDI file or a recording.
      It shows the few links that it is unsure of, and lets you correct them with a key or two.
    </p>
    <p>It also compares performances, follows a player live, works through datasets, and writes match and MIREX files.</p>
  </description>
  <launchable type="desktop-id">app.colla.Editor.desktop</launchable>
  <provides>
    <binary>colla</binary>
    <binary>colla-editor</binary>
    <binary>colla-mirex</binary>
    <mediatype>text/x-score-match</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2026-12-30"/>
  </releases>
</component>
