<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lifetable">
    <comment>Lifetable project</comment>
    <comment xml:lang="id">Proyek Lifetable</comment>
    <comment xml:lang="ms">Projek Lifetable</comment>
    <icon name="lifetable"/>
    <glob pattern="*.lifetable"/>
  </mime-type>
</mime-info>
