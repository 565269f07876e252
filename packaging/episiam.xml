<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-episiam">
    <comment>EpiSiam project</comment>
    <comment xml:lang="th">โครงการ EpiSiam</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.episiam"/>
  </mime-type>
  <mime-type type="text/x-epi">
    <comment>Epidemic model</comment>
    <comment xml:lang="th">แบบจำลองโรคระบาด</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.epi"/>
  </mime-type>
</mime-info>
