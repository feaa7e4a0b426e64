<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-score-match">
    <comment>Score-to-performance alignment</comment>
    <comment xml:lang="de">Alignment von Partitur und Aufführung</comment>
    <comment xml:lang="fr">Alignement entre partition et interprétation</comment>
    <sub-class-of type="text/plain"/>
    <icon name="app.colla.Editor"/>
    <glob pattern="*.match"/>
    <magic priority="60">
      <match type="string" offset="0:3" value="info(matchFileVersion,"/>
    </magic>
  </mime-type>
</mime-info>
