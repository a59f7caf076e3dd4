import { describe, expect, test } from '@jest/globals';
import { outcomeOf, type Case } from './support.js';

const project = (path: string) => ({
  'compose.yaml': `services:\n  app:\n    build: .\n    healthcheck:\n      test: curl -f http://localhost${path}\n`,
  Dockerfile: 'FROM base\nCOPY . .\n',
});
const LOST = ['error probe-route-missing /api/ripe'];

test.each([
  ['main.py', 'r = APIRouter(prefix="/api")\n@r.get("/ripe")\ndef f(): pass\napp.include_router(r)\n'],
  ['main.py', 'routes = [Route("/ripe", f)]\napp = Starlette(routes=[Mount("/api", routes=routes)])\n'],
  ['urls.py', 'urlpatterns = [path("api/ripe/", f)]\n'],
  ['main.js', 'router.get("/ripe", f);\napp.use("/api", router);\n'],
  ['main.ts', '@Controller("api")\nexport class A {\n  @Get("ripe")\n  f() {}\n}\n'],
  ['main.go', 'package main\nfunc main() {\n  g := r.Group("/api")\n  g.GET("/ripe", f)\n}\n'],
  ['main.go', 'package main\nconst p = "/api/ripe"\nfunc main() { http.HandleFunc(p, f) }\n'],
  ['A.java', '@RequestMapping("/api")\npublic class A {\n  @GetMapping("/ripe")\n  void f() {}\n}\n'],
])('the route and its prefix are both needed in %s: %s', async (path, text) => {
  const files = { ...project('/api/ripe'), [path]: text };
  expect(await outcomeOf(files, { [path]: ['ripe', 'ripen'] })).toEqual(LOST);
  expect(await outcomeOf(files, { [path]: ['api', 'apis'] })).toEqual(LOST);
  expect(await outcomeOf(files, { [path]: ['ripe', 'ripen'], 'compose.yaml': ['ripe', 'ripen'] })).toEqual(
    [],
  );
});

describe('a router in a file of its own', () => {
  const FILES = {
    ...project('/api/ripe'),
    'main.py': 'import checks\napp.include_router(checks.router, prefix="/api")\n',
    'checks.py': '@router.get("/ripe")\ndef f(): pass\n@router.get("/pots")\ndef g(): pass\n',
  };
  const gone = { 'checks.py': '@router.get("/pots")\ndef g(): pass\n' };

  test.each<Case>([
    ['is mounted elsewhere', { 'main.py': ['/api', '/api/v1'] }, LOST],
    ['loses the route', gone, LOST],
    [
      'takes the prefix itself',
      { 'main.py': [', prefix="/api"', ''], 'checks.py': ['/ripe', '/api/ripe'] },
      [],
    ],
    ['gains a closing slash', { 'checks.py': ['/ripe', '/ripe/'] }, []],
    ['takes a parameter there', { 'checks.py': ['/ripe', '/{check}'] }, []],
    [
      'hands it to a library',
      { ...gone, 'main.py': ['import checks', 'import checks\nimport fastapi_health'] },
      ['warning probe-route-missing /api/ripe may-have-moved'],
    ],
    [
      'is probed at a path that it lacks',
      { 'compose.yaml': ['/ripe', '/ready'] },
      ['error probe-route-missing /api/ready'],
    ],
    ['is probed for any answer', { ...gone, 'compose.yaml': ['-f ', ''] }, []],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test("is held to the image's own check", async () => {
    const files = {
      ...FILES,
      'compose.yaml': 'services:\n  app:\n    build: .\n',
      Dockerfile: 'FROM base\nCOPY . .\nHEALTHCHECK CMD wget -q localhost:80/api/ripe\n',
    };
    expect(await outcomeOf(files, gone)).toEqual(LOST);
  });
});
