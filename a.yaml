a: postgres://${U}:${X}@${H}/db
b: ${URL}
c: ${CS}
d: ${AZ}
e: ${T}
f: ${M}
g: ${N}
h: ${dbPassword} ${MYSQL_PWD}
i: ${SAS}
j: http://${H}:${P}/a@b
k: ${J}
l: ${AUTH}
password: ${X}
secretName: ${H}
m: jdbc:sqlserver://${H}:${P};password=${X};user=a@b
n: jdbc:mysql://${H}/x?user=u&password=${X}&a=${P}
o: ${ADO}
p: Server=${H};Password={${PP}};a=${P}
q: |
  mysql -u ${U} --password=${X} -h ${H}
r: say "${PP}" and ${H}
s: postgres://postgres:postgres@${H}
image: ghcr.io/a/b:${TAG}
t: ${H}:${P} mail@x
