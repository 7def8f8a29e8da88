<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-undine-preset">
    <comment>Undine water preset</comment>
    <sub-class-of type="application/json"/>
    <icon name="undine"/>
    <glob pattern="*.water.json" weight="60"/>
    <glob pattern="*.undine"/>
  </mime-type>
</mime-info>
