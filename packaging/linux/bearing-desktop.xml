<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bearing-desktop">
    <comment>Bearing Desktop plant file</comment>
    <comment xml:lang="id">Berkas pabrik Bearing Desktop</comment>
    <comment xml:lang="pt_BR">Arquivo de planta do Bearing Desktop</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="bearing-desktop"/>
    <glob pattern="*.bearings"/>
  </mime-type>
</mime-info>
