<?xml version="1.0"?><!DOCTYPE t [<!ENTITY e "x">]><t><tree name="a"><node id="1" name="&e;"><node id="2" n="3"/></node></tree><tree><node id="1"/><node id="2" parent="1"/></tree></t>
