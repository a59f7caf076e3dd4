import { expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';

const FILES = {
  'stack.yaml': `Transform: AWS::LanguageExtensions
Resources:
  Fn::ForEach::Topics:
    - Colour
    - [Red, Sky-Blue]
    - Topic&{Colour}:
        Type: AWS::SNS::Topic
        Properties: {DisplayName: !Ref Colour, TopicName: !Sub "a-\${Colour}"}
Outputs:
  Blue: {Value: !Ref TopicSkyBlue}
`,
};

it('knows the resources that a loop makes', async () => {
  expect(await breaksOf(FILES, { 'stack.yaml': [', Sky-Blue', ''] })).toEqual([
    'error cfn-reference-missing TopicSkyBlue stack.yaml:10',
  ]);
  expect(await breaksOf(FILES, { 'stack.yaml': ['Red', 'Green'] })).toEqual([]);
});
